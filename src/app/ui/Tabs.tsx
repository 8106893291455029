import { Tabs as Primitive } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { TabTrigger } from "./TabTrigger.tsx";

interface TabsProps<Id> {
  readonly label: string;
  readonly value: Id;
  readonly onChange: (id: Id) => void;
  readonly tabs: readonly { readonly id: Id; readonly label: ReactNode; readonly content: ReactNode }[];
  /** Shown at the end of the bar. */
  readonly actions?: ReactNode;
}

export function Tabs<Id extends string>({
  label,
  value,
  onChange,
  tabs,
  actions,
}: TabsProps<Id>): ReactElement {
  return (
    <Primitive.Root className="tabs" value={value} onValueChange={(id) => onChange(id as Id)}>
      <div className="tabs-bar">
        <Primitive.List className="tabs-list" aria-label={label}>
          {tabs.map((tab) => (
            <TabTrigger key={tab.id} className="tabs-tab" value={tab.id}>
              {tab.label}
            </TabTrigger>
          ))}
        </Primitive.List>
        {actions}
      </div>
      {tabs.map((tab) => (
        <Primitive.Content key={tab.id} className="tabs-panel" value={tab.id}>
          {tab.content}
        </Primitive.Content>
      ))}
    </Primitive.Root>
  );
}
