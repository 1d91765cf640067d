// npm run build -- --env base=https://example.com/engross --env models=https://llm.example.com: see docs/deployment.md.
const { chmodSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin } = require("webpack");
const { declarationOf } = require("./scripts/build/declarations.mjs");
const { manifestFor } = require("./scripts/build/manifest.mjs");
const { notices } = require("./scripts/build/notices.mjs");
const { policies } = require("./scripts/build/policy.mjs");

// `npm run typecheck` checks the types.
const typescript = {
  test: /\.tsx?$/,
  loader: "swc-loader",
  options: { jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } } },
};

const shared = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [typescript] },
  stats: "errors-warnings",
};

/** The command line and the library entry, which share the code that they load on demand. */
const node = {
  ...shared,
  name: "node",
  target: "node20",
  entry: {
    engross: { import: "./src/cli/main.ts", filename: "cli/engross.js" },
    api: { import: "./src/api/index.ts", filename: "api/index.js", library: { type: "commonjs-static" } },
  },
  output: { path: path.resolve(__dirname, "dist"), chunkFilename: "cli/[id].js", clean: { keep: /^site\b/ } },
  // pdf.js finds its worker beside its own file.
  externals: { "pdfjs-dist/legacy/build/pdf.mjs": "import pdfjs-dist/legacy/build/pdf.mjs" },
  optimization: { minimize: false },
  plugins: [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, include: "cli/engross.js" }),
    new CopyPlugin({
      patterns: [{ from: "src/api/{index,types}.ts", to: "api/[name].d.ts", transform: declarationOf }],
    }),
    notices("NOTICES.txt"),
    ({ hooks, options }) =>
      hooks.afterEmit.tap("executable", () => chmodSync(path.join(options.output.path, "cli/engross.js"), 0o755)),
  ],
};

const site = ({ base, models }) => ({
  ...shared,
  name: "site",
  entry: { taskpane: "./src/taskpane/taskpane.tsx", workbench: "./src/taskpane/workbench.tsx" },
  output: { path: path.resolve(__dirname, "dist/site"), filename: "[name].[contenthash:8].js", clean: true },
  performance: false,
  module: {
    rules: [
      typescript,
      { test: /pdfjs-dist.*pdf\.mjs$/, loader: require.resolve("./scripts/build/without-path.mjs") },
      // Many web servers know no type for .mjs.
      { test: /pdf\.worker/, generator: { filename: "pdf.worker.[contenthash:8].js" } },
    ],
  },
  optimization: {
    minimizer: [
      new TerserPlugin({
        minify: TerserPlugin.swcMinify,
        exclude: /^pdf\.worker/,
        parallel: false,
        extractComments: false,
        terserOptions: { format: { comments: "some" } },
      }),
    ],
  },
  plugins: [
    ...Object.entries(policies(models)).map(
      ([name, policy]) =>
        new HtmlPlugin({
          filename: `${name}.html`,
          template: `src/taskpane/${name}.html`,
          chunks: [name],
          templateParameters: { policy },
        }),
    ),
    new CopyPlugin({
      patterns: [
        { from: "assets", to: "assets" },
        { from: "manifest.xml", transform: manifestFor(base) },
      ],
    }),
    notices("NOTICES.txt"),
  ],
});

module.exports = (env) => [node, site(env)];
