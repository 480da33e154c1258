const FOLLOW = "Follow the guidance of the local authority and of staff nearby.";

function count(number: number, one: string, many = `${one}s`): string {
  return `${String(number)} ${number === 1 ? one : many}`;
}

/** A pair is a heading and what to do about it. */
export const english = {
  title: "Evacuation guide",
  welcome: "Find your shelter",
  locate: "Locate me",
  relocate: "Update my location",
  retry: "Try again",
  locating: "Finding your location…",
  sending: "Please wait…",
  privacy: "Your location and choices are sent to find your way. The service stores them only if you hold places.",
  profile: "How do you travel?",
  profiles: { walk: "On foot", elderly: "Slowly (elderly)", wheelchair: "Wheelchair" },
  needs: "Someone with us needs care",
  needsHint: "Looks for a welfare shelter, for those who cannot stay in an ordinary one.",
  otherNeeds:
    "This shelter was chosen before you changed who needs care. It will be updated when there is a connection.",
  profileLocked: "To change this, cancel your registration first.",
  otherProfile: (used: string) => `This route is still for “${used}”. It will be updated when there is a connection.`,

  goTo: "Go to",
  there: "You are at this shelter. Go in, and follow its staff.",
  arrivedAt: "You have arrived at",
  welfare: "Welfare shelter",
  offRoad: (metres: string) => `The last ${metres}, dashed, has no mapped road. Look for a safe way there.`,
  distance: "Distance",
  time: "Approx. time",
  minutes: (minutes: number) => `${String(minutes)} min`,
  from: (time: string) => `Located at ${time}`,
  checked: (time: string) => `Last checked at ${time}. Keep this page open to hear of changes.`,
  steps: "Directions",
  map: "Sketch of the route. North is up.",
  north: "N",
  you: "You",
  lastSeen: "Last location",
  shelter: "Shelter",
  caution: "Avoid streets that look dangerous.",
  credit: "Map data may include © OpenStreetMap contributors",

  drill: ["This is a drill", "It is not a real evacuation instruction."],
  full: ["This shelter may be full", "Follow the staff when you get there."],
  stale: ["The plan may be out of date", "It may miss changes to roads or shelters. Watch for signs and staff."],
  rough: (metres: string) => `Your location may be wrong by ${metres}. Check that the route starts where you are.`,
  offline: "No connection",
  unchecked: "Checking for changes…",
  old: (age: string, time: string) => `This was last checked ${age} (${time}), and may be out of date.`,
  ago: (minutes: number) => {
    if (minutes < 60) {
      return minutes < 1 ? "less than a minute ago" : `${count(minutes, "minute")} ago`;
    }
    return `${minutes < 2880 ? count(Math.floor(minutes / 60), "hour") : count(Math.floor(minutes / 1440), "day")} ago`;
  },
  noConnection: `The page keeps trying. ${FOLLOW}`,

  changed: "Your instruction has changed",
  acknowledge: "I understand",
  newShelter: (name: string) => `Your shelter is now ${name}.`,
  changes: {
    route: "The route has changed. Check the directions.",
    full: "Your shelter may now be full.",
    "hold-lost": "Places are no longer held for you.",
    drill: "This is now a drill.",
    real: "This is no longer a drill.",
    stopped: "Do not rely on the earlier route.",
    resumed: "There is a route for you again.",
  },

  hold: "Hold places there",
  holdHint: "Optional. You can go without it.",
  size: "People, including you",
  register: "Hold places",
  pending: "No places are held yet. Your request will be sent again until it gets through.",
  held: (size: number) => `${count(size, "place is", "places are")} held for you`,
  notHeld: "Registered, but no places are held",
  recorded: "Your arrival has been sent. Check in with the staff.",
  registration: "Your registration",
  actions: { arrive: "I have arrived", release: "Cancel my registration", erase: "Finish, and erase from this phone" },
  questions: {
    arrive: (name: string) => `Are you at ${name} now?`,
    release: () => "Cancel, and give up any places held for you?",
    erase: () => "Erase your route and location, and give up any places held for you?",
  },
  yes: "Yes",
  no: "No",

  noArea: ["This link is incomplete", "It names no area. Open the link or QR code from your local authority again."],
  withdrawn: ["The evacuation plan has been withdrawn", FOLLOW],
  earlier: (name: string) => `Your earlier shelter was ${name}.`,
  stops: {
    unpublished: ["No evacuation plan is published for this area", `${FOLLOW} This page keeps checking.`],
    "too-far": ["You are too far from the roads on this map", `You may be outside this area. ${FOLLOW}`],
    "cut-off": [
      "No open route to a shelter was found",
      `Keep away from danger, and call for help if you need it. ${FOLLOW}`,
    ],
    unregistered: ["Your registration has ended", FOLLOW],
    refused: ["No shelter can be given now", FOLLOW],
  },
  troubles: {
    denied: [
      "Location is not allowed",
      "Allow this site to use your location in the browser's settings, and try again.",
    ],
    unavailable: [
      "Your location could not be found",
      "Turn on location services, and try again near a window or outside.",
    ],
    insecure: [
      "This link cannot use your location",
      `Browsers give it only to addresses that start with https. ${FOLLOW}`,
    ],
    "too-far": ["You seem to be far from the mapped roads", "The route starts from your earlier location."],
    "not-arrived": ["Your arrival was not recorded", "Read the instruction on this page again."],
    "not-registered": ["No places could be held", "Try a smaller party, or go without."],
    "not-sent": ["That did not get through", "Try again when there is a connection."],
    failed: ["Something went wrong", `Reload the page. ${FOLLOW}`],
  },
};

export type Words = typeof english;
