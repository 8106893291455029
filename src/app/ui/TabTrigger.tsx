import { Tabs } from "radix-ui";
import type { ComponentProps, ReactElement } from "react";

/** Radix focuses a pressed tab by script, for which browsers would draw the keyboard's focus ring. */
export function TabTrigger(props: ComponentProps<typeof Tabs.Trigger>): ReactElement {
  return (
    <Tabs.Trigger
      onMouseDown={({ currentTarget }) => currentTarget.focus({ focusVisible: false })}
      {...props}
    />
  );
}
