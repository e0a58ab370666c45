// The kit's inspector needs the live nodes, so it runs in the sandbox. Its pane is in the page outside. The preview
// therefore sends pictures of the inspector's elements, and the page sends back what is done to its copy of them.

export interface Picture {
  /** Stays the same for as long as the element lives. */
  id: number;
  tag: string;
  attributes: Record<string, string>;
  children: (Picture | string)[];
}

/** Something that was done to the copy of the element `id`. */
export interface Gesture {
  type: 'click' | 'keydown' | 'input' | 'focusin' | 'focusout' | 'mouseover' | 'mouseout';
  id: number;
  /** The element that the pointer or the focus came from, or went to. */
  relatedId?: number;
  key?: string;
  value?: string;
}
