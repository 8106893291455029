import { Component, Suspense, type ReactNode } from "react";
import { LoadFailure } from "./LoadFailure.tsx";
import { Loading } from "./Loading.tsx";

interface LazyBoundaryProps {
  readonly fallback?: ReactNode;
  readonly children: ReactNode;
}

/** Keeps a chunk that is slow, or that fails to load, from taking the rest of the page with it. */
export class LazyBoundary extends Component<LazyBoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (this.state.failed) return <LoadFailure />;
    const { fallback = <Loading />, children } = this.props;
    return <Suspense fallback={fallback}>{children}</Suspense>;
  }
}
