/** A report is drawn on a page's main thread, so its size is bounded whatever the pointer. */
export const REGIONS_PER_PAGE = 50;
export const MOST_STEPS = 5000;
export const MOST_BYTES = 128n;
