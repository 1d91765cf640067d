const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");

const shared = {
  mode: "production",
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    // `npm run typecheck` checks the types.
    rules: [
      { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true, compilerOptions: { noEmit: false } } },
    ],
  },
  stats: "errors-warnings",
};

const cli = {
  ...shared,
  name: "cli",
  target: "node20",
  entry: { engross: "./src/cli/main.ts" },
  output: { path: path.resolve(__dirname, "dist/cli"), clean: true },
  // pdf.js finds its worker beside its own file.
  externals: { "pdfjs-dist/legacy/build/pdf.mjs": "import pdfjs-dist/legacy/build/pdf.mjs" },
  optimization: { minimize: false },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
    {
      apply: (compiler) =>
        compiler.hooks.afterEmit.tap("executable", () =>
          chmodSync(path.join(compiler.outputPath, "engross.js"), 0o755),
        ),
    },
  ],
};

const page = (name) =>
  new HtmlPlugin({ filename: `${name}.html`, template: `src/taskpane/${name}.html`, chunks: [name] });

const site = {
  ...shared,
  name: "site",
  entry: { taskpane: "./src/taskpane/taskpane.tsx", workbench: "./src/taskpane/workbench.tsx" },
  output: { path: path.resolve(__dirname, "dist/site"), filename: "[name].[contenthash:8].js", clean: true },
  performance: false,
  // Many web servers know no type for .mjs.
  module: {
    rules: [...shared.module.rules, { test: /pdf\.worker/, generator: { filename: "pdf.worker.[contenthash:8].js" } }],
  },
  // With webpack's default minifier, React renders nothing.
  optimization: { minimizer: [new TerserPlugin({ exclude: /^pdf\.worker/ })] },
  plugins: [
    page("taskpane"),
    page("workbench"),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml"] }),
  ],
};

module.exports = [cli, site];
