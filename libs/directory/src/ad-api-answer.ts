import { ApiError } from '#libs/contracts';
import { DirectoryFault, type DirectoryPerson } from './backend.js';
import { asAddress, asDetail } from './person-fields.js';

type Fields = Record<string, unknown>;

/** The person whom the AD API accepted, or nothing. A fault never quotes the body, which may echo the password. */
export function readAnswer(answer: {
  status: number;
  body: string;
}): Omit<DirectoryPerson, 'accountName'> | undefined {
  const { status } = answer;
  if (status === 401 || status === 403) return undefined;

  const top = parseObject(answer.body);
  const data = asObject(top?.data);
  const saysFailed = [top, data].some((fields) => fields && isFailure(fields));
  if (saysFailed && (status === 400 || status === 422)) return undefined;
  if (status < 200 || status > 299)
    throw new DirectoryFault(`The AD API answered ${status}. ${adviceFor(status)}`);
  if (!top) {
    throw new DirectoryFault(
      'The AD API answered with something other than a JSON object. Check that AD_API_URL names the sign-in route, not a web page.',
    );
  }

  const info = asObject(top.userInfo) ?? asObject(data?.userInfo);
  if (saysFailed || !info) return undefined;
  const address = asAddress(info.email);
  if (!address) throw new ApiError('directory_address_missing');
  return {
    address,
    name: asDetail(info.name),
    officeLocation: asDetail(info.officeLocation),
    jobTitle: asDetail(info.jobTitle),
    isAdmin: false,
  };
}

function isFailure({ success, ok, authenticated, status, error }: Fields): boolean {
  return (
    [success, ok, authenticated].some((flag) => flag === false || flag === 'false' || flag === 0) ||
    (typeof status === 'string' && /^(fail|error)/i.test(status)) ||
    (success !== true && Boolean(error))
  );
}

function adviceFor(status: number): string {
  if (status >= 300 && status < 400)
    return 'A password follows no redirect: set AD_API_URL to the final URL.';
  if (status >= 500 || status === 429) return 'Ask whoever runs it to look at its log.';
  return 'Check that AD_API_URL names the route that takes a POST of {username, password}.';
}

function parseObject(text: string): Fields | undefined {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return undefined;
  }
}

function asObject(value: unknown): Fields | undefined {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Fields) : undefined;
}
