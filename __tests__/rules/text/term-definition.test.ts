import { termDefinition } from '../../../src/rules/text/term-definition/index.js';
import { matter, ruleCases, text } from '../../support/memory.js';

const PARTIES = 'Acme Ltd (the "Seller") and Bolt Ltd ("Buyer") agree. The Seller sells to the Buyer. | ';
const prose = (paragraphs: string, ...finds: string[]) => text(paragraphs, PARTIES + paragraphs, finds);
const FORM = matter('signatures: []');

ruleCases(termDefinition, [
  prose('The goods (the "Goods") are sold.', '3:17 "Goods" is defined, but never used.'),
  prose('\u201cNet Price\u201d means the price less tax.', '3:2 "Net Price" is defined, but never used.'),
  prose(
    '**"Net Price"** means the price. The net price is due.',
    '3:4 "Net Price" is defined, but used only in lower case.',
  ),
  prose('"Affiliate" means a parent. | Its Affiliates\u2019 staff may come.'),
  prose('"Object code" means no source. | You get object code.'),
  prose('Each (a "Party" and together, the "Parties") signs. | Each Party pays.'),
  prose('"Client," "You" and "Your" refer to the reader. | You pay.'),
  prose('"Buyer" means Carl Ltd.', '3:2 "Buyer" is defined twice.'),
  prose('We also serve tenants (the "Buyer").', '3:29 "Buyer" is defined twice.'),
  prose('"Fee" means the price. | "Fee" means the price. Pay the Fee.', '5:2 "Fee" is defined twice.'),
  prose('"Buyer" means Bolt Ltd.'),
  prose(
    'Use our tools (the "Acme Services"). | 9.2 Information on the Acme Services, or the Services, goes to the Internal Revenue Service.',
  ),
  prose('Carl ("Buyer") and Dana ("Seller") agree. | Emma ("Buyer") and Finn ("Seller") agree.'),
  prose('"Control(led)" means owned. | It is Controlled from the Effective Date above.'),
  prose('**Territory** means France.', '3:3 "Territory" is defined, but never used.'),
  prose(
    '## Definitions | **Charges**: the price. | "Charges": the cost. | ## Payment | **Late sums**: pay the Charges.',
    '7:2 "Charges" is defined twice.',
  ),
  prose('Networks ("SNSs") and a study (the \u201cAnalysis\u201c). | Each SNS gets the Analyses.'),
  prose('How We Use the Information | Go to the Account Information page.'),
  prose('"Buyer" means the person named in the introductory paragraph.'),
  prose('"Buyer" has the meaning given above.'),
  prose('For purposes of this Section, "Buyer" means its agent too.'),
  prose('## Schedule 1 | "Buyer" means its agent too. The Buyer pays.'),
  prose('Sold ("as is") (e.g., "Spam"), under Section 4 ("Fees"). Click "Accept".'),
  prose(
    'The Seller hands over the Deliverables.',
    '3:27 "Deliverables" is used as a defined term, but is not defined.',
  ),
  prose(
    'It starts on the Effective Date, not the Effective Date.',
    '3:18 "Effective Date" is used as a defined term, but is not defined.',
  ),
  prose('The United States and the Internal Revenue Service Center apply the Privacy Policy.'),
  prose('Personal Data (as defined in the Act) is safe. All Personal Data stays.'),
  prose('Capitalized terms not defined here have their meaning in the Order. See the Deliverables.'),
  prose('You **must** pay, and pay *promptly*. **Note:** _all_ of it.'),
  text('bold and italics alone', 'The **Seller** sells to the _Buyer_.'),
  text('a glossary', '"Alpha" means a. | "Beta" means b. | "Gamma" means c.'),
  text(
    'markup',
    '""Seller"" and ""Buyer"" agree: |     \\\\ <Seller> sells to <Byer>. The ""Seller"" is paid.',
    [
      '1:18 "Buyer" is defined, but never used.',
      '3:27 "Byer" is used as a defined term, but is not defined.',
      '3:40 "Seller" is defined twice.',
    ],
    'cform',
  ),
  text(
    'markup without definitions',
    '    \\Price\\ <Buyer> pays.',
    ['1:14 "Buyer" is used as a defined term, but is not defined.'],
    'cform',
  ),
  text('Common Form as Markdown', `${FORM}**Seller** and **Agent** agree. _Seller_ sells to _Buyer_.`, [
    '4:18 "Agent" is defined, but never used.',
    '4:52 "Buyer" is used as a defined term, but is not defined.',
  ]),
  text('known by its terms alone', '**Seller** and **Buyer** agree. _Seller_ pays _Buyer_ and _Agent_.', [
    '1:60 "Agent" is used as a defined term, but is not defined.',
  ]),
  text('the words of a law', 'It is no ""Bad Actor"" as described in Rule 506.', [], 'cform'),
  text('a clause for other forms', `${FORM}This _Agreement_ binds _Buyer_.`),
  text('a clause that is one definition', `${FORM}**Legal Claim** means any action.`),
  text(
    'a term from a component',
    `${FORM}**A** pays _A_ for a _Claim_. | <https://example.com/claim/1e> with updates and corrections`,
  ),
  {
    name: 'JSON',
    files: {
      't/1e.md': '',
      't/1e.json': JSON.stringify({ content: [{ definition: 'A' }, ' pays ', { use: 'B' }] }),
    },
    finds: [
      't/1e.json:1:28 "A" is defined, but never used.',
      't/1e.json:1:49 "B" is used as a defined term, but is not defined.',
    ],
  },
]);
