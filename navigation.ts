import type { ThemeConfig } from "@docusaurus/preset-classic";

const WORKING_GROUP = "https://github.com/ethdebug/format";

const TOOLS = [
  { to: "/playground/pointer", label: "Pointer playground" },
  { to: "/playground/solidity", label: "Solidity playground" },
  { to: "/playground/check", label: "Checker" },
];

export const navbar: ThemeConfig["navbar"] = {
  title: "ethdebug handbook",
  logo: { src: "img/logo.svg", alt: "", width: 28, height: 28 },
  items: [
    { to: "/docs/start/debuggers", label: "Guides", activeBasePath: "/docs" },
    { to: "/spec/overview", label: "Spec", activeBasePath: "/spec" },
    { type: "dropdown", label: "Playgrounds", items: TOOLS },
    { to: "/conformance/", label: "Conformance" },
    { type: "custom-version", position: "right" },
  ],
};

export const footer: ThemeConfig["footer"] = {
  links: [
    {
      title: "Learn",
      items: [
        { to: "/docs/start/debuggers", label: "For debugger authors" },
        { to: "/docs/start/compilers", label: "For compiler authors" },
        {
          to: "/docs/implementation-guides/write-an-evaluator/",
          label: "Write an evaluator",
        },
        { to: "/docs/implementation-guides/", label: "Implementation guides" },
      ],
    },
    {
      title: "Look up",
      items: [
        { to: "/spec/overview", label: "Specification" },
        { to: "/docs/reference/glossary", label: "Glossary" },
        { to: "/docs/reference/versions", label: "Versions" },
      ],
    },
    { title: "Try", items: TOOLS },
    {
      title: "The format",
      items: [
        { to: "/docs/background/goals", label: "Goals and non-goals" },
        { to: "/docs/background/status", label: "Status" },
        { to: "/docs/background/implementations", label: "Who uses it" },
        { to: "/docs/background/working-group", label: "The working group" },
      ],
    },
    {
      title: "This project",
      items: [
        { to: "/docs/project/library", label: "The library" },
        { to: "/docs/project/command-line", label: "The command line" },
        { to: "/docs/project/limits", label: "Limits" },
      ],
    },
  ],
  copyright: `An independent site. ethdebug/format is the work of the <a href="${WORKING_GROUP}">ethdebug working group</a>.`,
};
