// Scripts from before the linter. Add none to this list.
const UNLINTED = [
  "**/report/web/kit/{controls,dom,plots,start,tables,words}.js",
  "**/studies/filariasis/web/page.js",
  "**/studies/village/web/{page,value}.js",
];

const OURS = ["G", "R"];
const BROWSER = [
  ...["window", "document", "location", "navigator", "URLSearchParams", "addEventListener", "matchMedia"],
  ...["atob", "innerWidth", "scrollTo"],
];
const ERRORS = [
  ...["no-undef", "no-unused-vars", "no-redeclare", "no-shadow", "no-var", "prefer-const", "eqeqeq", "no-eval"],
  ...["no-dupe-keys", "no-unreachable", "no-constant-condition", "no-self-compare", "no-fallthrough", "use-isnan"],
];

export default [
  { ignores: [".*/", "results/", ...UNLINTED] },
  {
    files: ["**/*.js"],
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries([...OURS, ...BROWSER].map((name) => [name, "readonly"])),
    },
    rules: {
      ...Object.fromEntries(ERRORS.map((rule) => [rule, "error"])),
      // Users' text must stay text.
      "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "insertAdjacentHTML" }],
    },
  },
];
