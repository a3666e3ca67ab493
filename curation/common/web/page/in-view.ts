import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";

export function useInView(element: RefObject<Element>): boolean {
  const [isInView, setInView] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setInView(entries[entries.length - 1].isIntersecting));
    observer.observe(element.current as Element);
    return () => observer.disconnect();
  }, []);
  return isInView;
}
