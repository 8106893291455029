import type { ReactElement } from "react";
import { useStrings } from "../i18n/translate.tsx";
import { usePlayground } from "../state/store.ts";
import { useRoute } from "../state/route.ts";
import { showPane } from "../state/view.ts";
import { exampleLink, GALLERY, type ExampleSlug } from "./examples.ts";
import { strings } from "./strings.ts";
import "./gallery.css";

interface EntryProps {
  readonly name: ExampleSlug | "draft" | "link";
  readonly href: string;
  readonly isOpen: boolean;
}

function Entry({ name, href, isOpen }: EntryProps): ReactElement {
  const t = useStrings(strings);
  return (
    <li>
      <a
        className="gallery-entry"
        href={href}
        aria-current={isOpen ? "page" : undefined}
        onClick={() => showPane("code")}
      >
        <span>{t(name)}</span> <small>{t(`${name}-summary`)}</small>
      </a>
    </li>
  );
}

export function Gallery(): ReactElement {
  const t = useStrings(strings);
  const route = useRoute();
  const opened = usePlayground((state) => state.document.name);
  return (
    <div className="gallery">
      <ul className="plain-list">
        {route.view === "link" && opened.startsWith("link/") && (
          <Entry name="link" href={route.hash} isOpen />
        )}
        <Entry name="draft" href="#/" isOpen={opened === "playground"} />
      </ul>
      {(Object.keys(GALLERY) as (keyof typeof GALLERY)[]).map((group) => (
        <div key={group}>
          <h2 className="eyebrow">{t(group)}</h2>
          <ul className="plain-list">
            {GALLERY[group].map((slug) => (
              <Entry key={slug} name={slug} href={exampleLink(slug)} isOpen={opened === `example/${slug}`} />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}
