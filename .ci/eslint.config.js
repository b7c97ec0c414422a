const globals = { Buffer: false, TextDecoder: false, console: false, process: false };

module.exports = [require("@eslint/js").configs.recommended, { languageOptions: { sourceType: "commonjs", globals } }];
