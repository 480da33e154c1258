import type { Words } from "./english";

const FOLLOW = "自治体や近くの係員の指示に従ってください。";

export const japanese: Words = {
  title: "避難案内",
  welcome: "避難先を調べる",
  locate: "現在地から調べる",
  relocate: "現在地を更新する",
  retry: "もう一度調べる",
  locating: "現在地を確認中…",
  sending: "お待ちください…",
  privacy: "位置情報と選択内容は経路を調べるために送信されます。予約しない限り、サーバーには保存されません。",
  profile: "移動の方法",
  profiles: { walk: "徒歩", elderly: "ゆっくり（高齢の方）", wheelchair: "車いす" },
  needs: "介護や配慮が必要な人がいる",
  needsHint: "一般の避難所で過ごすことが難しい方のための福祉避難所を探します。",
  otherNeeds: "この避難先は、配慮の有無を変更する前のものです。通信が戻ると更新されます。",
  profileLocked: "変更するには、先に登録を取り消してください。",
  otherProfile: (used) => `この経路は「${used}」用のままです。通信が戻ると更新されます。`,

  goTo: "あなたの避難先",
  arrivedAt: "到着しました",
  welfare: "福祉避難所（要配慮者向け）",
  offRoad: (metres) => `最後の約${metres}（破線）は地図に道がありません。安全な道を確かめて進んでください。`,
  distance: "距離",
  time: "時間",
  minutes: (minutes) => `約${String(minutes)}分`,
  from: (time) => `${time} の位置から`,
  checked: (time) => `最終確認 ${time}。変更をお知らせするため、このページは開いたままにしてください。`,
  steps: "道順",
  map: "経路の略図。上が北です。",
  north: "北",
  you: "現在地",
  lastSeen: "前回の位置",
  shelter: "避難先",
  caution: "危ないと感じた道には入らないでください。",
  credit: "地図データは © OpenStreetMap contributors を含む場合があります",

  drill: ["これは訓練です", "実際の避難の案内ではありません。"],
  full: ["この避難先は満員のおそれがあります", "着いたら係員の指示に従ってください。"],
  stale: [
    "計画が古いおそれがあります",
    "道路や避難所の最新の状況が反映されていないおそれがあります。現地の案内も確認してください。",
  ],
  rough: (metres) => `現在地が${metres}ほどずれているおそれがあります。出発地が正しいか確認してください。`,
  offline: "通信できません",
  unchecked: "変更がないか確認中…",
  old: (age, time) => `これは${age}（${time}）に確認した内容です。今は変わっているおそれがあります。`,
  ago: (minutes) => {
    if (minutes < 60) {
      return minutes < 1 ? "1分以内" : `${String(minutes)}分前`;
    }
    return minutes < 2880 ? `${String(Math.floor(minutes / 60))}時間前` : `${String(Math.floor(minutes / 1440))}日前`;
  },
  noConnection: `自動で再接続します。${FOLLOW}`,

  changed: "案内が変わりました",
  acknowledge: "確認しました",
  newShelter: (name) => `新しい避難先は「${name}」です。`,
  changes: {
    route: "経路が変わりました。道順を確認してください。",
    full: "避難先が満員になったおそれがあります。",
    "hold-lost": "予約がなくなりました。",
    drill: "訓練の案内に切り替わりました。",
    real: "これは訓練ではありません。",
    stopped: "これまでの経路は使わないでください。",
    resumed: "経路の案内を再開しました。",
  },

  hold: "避難先を予約する",
  holdHint: "予約しなくても避難できます。",
  size: "人数（あなたを含む）",
  register: "予約する",
  pending: "まだ予約できていません。つながるまで自動で送り直します。",
  held: (size) => `${String(size)}人分を予約済み`,
  notHeld: "登録済み（予約はありません）",
  recorded: "到着を送信しました。受付で係員に声をかけてください。",
  registration: "あなたの登録",
  actions: { arrive: "到着を知らせる", release: "登録を取り消す", erase: "終了してこの端末から消去する" },
  questions: {
    arrive: (name) => `いま「${name}」にいますか？`,
    release: () => "登録と予約を取り消しますか？",
    erase: () => "経路と位置を消去しますか？予約も取り消されます。",
  },
  yes: "はい",
  no: "いいえ",

  noArea: ["地域が指定されていません", "自治体が案内しているリンクやQRコードから開き直してください。"],
  withdrawn: ["避難計画は取り下げられました", FOLLOW],
  earlier: (name) => `これまでの避難先は「${name}」でした。`,
  stops: {
    unpublished: ["この地域の避難計画は公開されていません", `${FOLLOW}このページは自動で確認を続けます。`],
    "too-far": ["地図にある道路から離れすぎています", `対象地域の外にいる可能性があります。${FOLLOW}`],
    "cut-off": ["避難先まで通れる道が見つかりません", `危険な場所から離れ、必要なら助けを呼んでください。${FOLLOW}`],
    unregistered: ["登録は終了しました", FOLLOW],
    refused: ["いまは避難先を案内できません", FOLLOW],
  },
  troubles: {
    denied: ["位置情報が許可されていません", "ブラウザの設定でこのサイトに位置情報を許可し、もう一度お試しください。"],
    unavailable: ["現在地がわかりません", "位置情報をオンにして、窓の近くや屋外でもう一度お試しください。"],
    insecure: ["このリンクでは位置情報を使えません", `httpsで始まるアドレスが必要です。${FOLLOW}`],
    "too-far": ["地図にある道路から離れているようです", "前回の位置からの経路を表示しています。"],
    "not-arrived": ["到着は記録されていません", "このページの案内をもう一度確認してください。"],
    "not-registered": ["予約できませんでした", "人数を減らして試すか、予約せずに向かってください。"],
    "not-sent": ["送信できませんでした", "通信が戻ったら、もう一度お試しください。"],
    failed: ["エラーが起きました", `ページを読み込み直してください。${FOLLOW}`],
  },
};
