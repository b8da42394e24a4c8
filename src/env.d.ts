declare namespace App {
  interface Locals {
    /** The page to show, under `astro dev`. */
    view?: import('./views/view.ts').PageView;
    /** Takes a function that renders any view, in place of a response. */
    takeRenderer?: (render: (view: import('./views/view.ts').PageView) => Promise<string>) => void;
  }
}

/** Set when the product is compiled. The id changes with any of its source. */
declare const BUILD_ID: string;
declare const VERSION: string;
