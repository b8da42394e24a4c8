declare namespace App {
  interface Locals {
    view: import('./views/view.ts').PageView;
    /** Takes the page in place of the response. */
    deliver?: (html: string) => void;
  }
}

/** Set when the product is compiled. The id changes with any of its source. */
declare const BUILD_ID: string;
declare const VERSION: string;
