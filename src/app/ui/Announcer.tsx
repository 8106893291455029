import { useEffect, type ReactElement } from "react";
import { dismissToast, useAnnouncements } from "./announcements.ts";
import { Button } from "./Button.tsx";

const TOAST_MILLISECONDS = 5_000;
const TOAST_WITH_ACTION_MILLISECONDS = 15_000;

export function Announcer(): ReactElement {
  const { spoken, toast } = useAnnouncements();
  useEffect(() => {
    if (!toast) return;
    const timer = setTimeout(
      dismissToast,
      toast.action ? TOAST_WITH_ACTION_MILLISECONDS : TOAST_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [toast]);
  const action = toast?.action;
  return (
    <>
      <div role="status" className="visually-hidden" data-testid="announcement">
        <span key={spoken.id}>{spoken.text}</span>
      </div>
      <div aria-live="polite">
        {toast && (
          <div className="toast">
            {toast.text}
            {action && (
              <Button
                small
                onClick={() => {
                  dismissToast();
                  action.onClick();
                }}
              >
                {action.label}
              </Button>
            )}
          </div>
        )}
      </div>
    </>
  );
}
