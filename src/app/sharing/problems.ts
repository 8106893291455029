import { defineProblems } from "../../core/problem.ts";

export const linkProblems = defineProblems({
  "link-cut-off": {
    message: "This link is cut off, so its snippet cannot be opened.",
    remedy: "Copy the whole link, or ask for it again. Chat and mail programs often shorten long links.",
  },
  "link-damaged": {
    message: "This link is damaged, so its snippet cannot be opened.",
    remedy: "Copy it again exactly as it was sent, or ask for a new one.",
  },
  "link-newer": {
    message: "This link was made by a newer version of Stowaway.",
    remedy: "Reload to get the latest version, or open the link on the site that made it.",
  },
  "link-too-large": {
    message: "The link's contents are larger than the {limit} MiB that a link may hold.",
    remedy: "Share a shorter snippet, and send large data as a file.",
  },
});
