// What a visitor is told about a link that cannot be opened.

export const notALink = () => new Error("This is not a Woodgrain link.");

export const anInvitation = () =>
  new Error("This link is an invitation to play together, and holds no game. Open it in a browser.");

export const cutOff = () =>
  new Error("This link has been cut off: its end is missing. Ask for it again, and copy all of it.");

export const altered = () =>
  new Error("This link is damaged: it has been altered since it was made. Ask for it again, and copy it as it is.");

export const tooNew = () =>
  new Error("This link is from a newer version of Woodgrain. Reload the page, or update Woodgrain, to open it.");
