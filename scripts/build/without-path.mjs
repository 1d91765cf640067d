/** A webpack loader for pdf.js. Only its code for Node reads `import.meta.url`, which would put this computer's path on the site. */
export default (source) => source.replaceAll("import.meta.url", '""');
