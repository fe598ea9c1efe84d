const DATE = /^(\d{4})([-_.]?)(\d\d)\2(\d\d)$/;
const TIME = /^(\d{4}([-_.]?)\d\d\2\d\d)[-_T]?([01]\d|2[0-3])([-_.]?)([0-5]\d)(?:\4([0-5]\d))?$/;

/** Parses `2024-09-24` or `20240924` as midnight UTC. Returns undefined if the calendar has no such day. */
export function readDate(text: string): Date | undefined {
  const [, year, , month, day] = DATE.exec(text) ?? [];
  const date = new Date(`${year ?? ''}-${month ?? ''}-${day ?? ''}T00:00Z`);
  return date.getUTCDate() === Number(day) ? date : undefined;
}

/** Parses a date with a time of day, such as `20240924153000` or `2024_09_24_1530`, as UTC. */
export function readTimestamp(text: string): Date | undefined {
  const [, day = '', , hours, , minutes, seconds = 0] = TIME.exec(text) ?? [];
  const date = readDate(day);
  date?.setUTCHours(Number(hours), Number(minutes), Number(seconds));
  return date;
}
