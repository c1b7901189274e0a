// npm run build                          everything, into dist/ or the folder that IQDESIGN_DIST names
// npm run build -- --env only=functions  some of the PARTS below, separated by commas
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const HtmlPlugin = require("html-webpack-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { OldestWebViewPlugin, OLDEST_WEB_VIEWS } = require("./scripts/oldestWebView");
const { GeneratePlugin, NoticesPlugin } = require("./scripts/webpackPlugins");

const FUNCTIONS = "./src/hosts/excel/functions.ts";

// Without a format, esbuild's helpers would be globals, which one script of a page could overwrite for another.
const ESBUILD = { target: ["es2020", ...OLDEST_WEB_VIEWS], legalComments: "none", format: "iife" };
// Inlining would turn functions that hot loops call into closures that they make.
const TERSER = { ecma: 2020, compress: { inline: false, reduce_funcs: false } };

const PARTS = {
  functions: {
    entry: { functions: { import: FUNCTIONS, layer: "excel" } },
    plugins: [
      new GeneratePlugin("scripts/generate/index.ts"),
      new CopyPlugin({
        patterns: [
          { from: "assets", to: "assets" },
          "manifest.xml",
          { from: "manifest.xml", to: "iqdesign.xml" },
        ],
      }),
    ],
  },
  taskpane: {
    entry: { taskpane: { import: "./src/hosts/excel/taskpane.ts", layer: "excel" } },
    plugins: [page("taskpane.html", "src/hosts/excel/taskpane.html", "taskpane")],
  },
  // With a worker script of its own, the playground's folder can be served alone.
  playground: {
    entry: { "playground/playground": "./src/hosts/playground/index.ts", "playground/functions": FUNCTIONS },
    plugins: [
      page("playground/index.html", "src/hosts/playground/index.html", "playground/playground"),
      new CopyPlugin({ patterns: [{ from: "assets/icon.svg", to: "playground" }] }),
    ],
  },
};

function page(filename, template, entry) {
  // The hash keeps Excel, which caches eagerly, from running an old script in a new page.
  // Office.js waits only while the page is being parsed, so a deferred script would register functions too late.
  const scriptLoading = "blocking";
  return new HtmlPlugin({ filename, template, chunks: [entry], hash: true, minify: false, scriptLoading });
}

module.exports = ({ only } = {}) => {
  const parts = (only?.split(",") ?? Object.keys(PARTS)).map((name) => {
    if (!PARTS[name]) throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(", ")}.`);
    return PARTS[name];
  });
  const elsewhere = process.env.IQDESIGN_DIST;
  return {
    mode: "production",
    context: __dirname,
    target: ["web", "es2020"],
    entry: Object.assign({}, ...parts.map(({ entry }) => entry)),
    output: {
      path: path.resolve(__dirname, elsewhere || "dist"),
      chunkFilename: "[name].[contenthash:8].js",
      // Only a folder that is certainly ours is emptied.
      clean: !elsewhere && !only,
    },
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      // Its main entry is one CommonJS file, from which nothing unused can be left out.
      alias: { "ml-matrix$": path.join(path.dirname(require.resolve("ml-matrix")), "src/index.js") },
    },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "ts-loader", options: { transpileOnly: true } },
        {
          include: path.join(__dirname, "src/functions"),
          issuerLayer: "excel",
          loader: require.resolve("./scripts/withoutHelpLoader"),
        },
        {
          test: /ml-matrix[\\/]src[\\/]matrix\.js$/,
          loader: require.resolve("./scripts/leanMatrixLoader"),
        },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        // The playground is one script, with no chunks outside its folder.
        { test: /[\\/]@univerjs[\\/]/, parser: { dynamicImportMode: "eager" } },
        {
          test: /engine-render[\\/]lib[\\/]es[\\/](?!doc-skeleton)[\w-]+-[\w-]{8}\.js$/,
          loader: require.resolve("./scripts/noHyphenationLoader"),
        },
        {
          test: /engine-render[\\/]lib[\\/]es[\\/]index\.js$/,
          loader: require.resolve("./scripts/roundToFitLoader"),
        },
      ],
    },
    plugins: [
      ...parts.flatMap(({ plugins }) => plugins),
      new NoticesPlugin("THIRD-PARTY-NOTICES.txt"),
      new OldestWebViewPlugin(),
    ],
    optimization: {
      // webpack's default minifier silently breaks React and Univer, and Terser takes minutes over them.
      minimizer: [
        // On the one script whose size has a budget, a second pass by Terser saves a further twelfth.
        new TerserPlugin({
          test: /^functions\.js/,
          minify: [TerserPlugin.esbuildMinify, TerserPlugin.terserMinify],
          terserOptions: [ESBUILD, TERSER],
          extractComments: false,
        }),
        new TerserPlugin({
          exclude: /^functions\.js/,
          minify: TerserPlugin.esbuildMinify,
          terserOptions: ESBUILD,
          extractComments: false,
        }),
      ],
      splitChunks: false,
    },
    // The size budgets are tested in test/browser/site.test.ts.
    performance: false,
    stats: "errors-warnings",
  };
};
