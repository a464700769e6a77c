/** The commit or tag that the working tree is compared with. */
export const LAST_RELEASE = 'c5713ad';
