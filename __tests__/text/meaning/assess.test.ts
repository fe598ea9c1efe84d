import { NOT_ENGLISH } from '../../../src/documents/phrases.js';
import { checkFiles, matter } from '../../support/memory.js';

/** `[old|new]` marks an edit within a text. */
async function changes(text: string, ending = 'md') {
  const side = (index) => text.replace(/\[([^|[\]]*)\|([^[\]]*)\]/g, (...match) => match[index]);
  const { findings } = await checkFiles({
    files: { [`t/1e.${ending}`]: side(1), [`t/1e1c.${ending}`]: side(2) },
  });
  return findings
    .filter(({ rule }) => rule === 'edition-understated')
    .map(({ message }) => message.replace(/^.*?, but it |\.$/g, ''));
}

test.each([
  ['Pay within [thirty|sixty] days.', 'changes "thirty days" to "sixty days"'],
  ['Pay within twenty-[five|six] days.', 'changes "twenty-five days" to "twenty-six days"'],
  ['Pay within thirty ([30|60]) days.', 'changes "thirty (30) days" to "thirty (60) days"'],
  ['Pay within 30 [days|months].', 'changes "30 days" to "30 months"'],
  ['Pay within 30 [|business ]days.', 'changes "30 days" to "30 business days"'],
  ['The cap is [$|€]1,000.', 'changes "$1,000" to "€1,000"'],
  ['The cap is $[1,000|1.000].', 'changes "$1,000" to "$1.000"'],
  ['Interest is [1.5|15]% a month.', 'changes "1.5%" to "15%"'],
  ['It ends on [March|May] 1, 2030.', 'changes "March 1, 2030" to "May 1, 2030"'],
  ['We bill [monthly|annually].', 'changes "monthly" to "annually"'],
  ['Under Section 4 and [10|20] days later.', 'changes "10 days" to "20 days"'],
  ['| Plan | Fee |\n|-|-|\n| Basic | [9.99|19.99] |', 'changes "9.99" to "19.99"'],
  ['# Terms\n\nEffective: June [1|2], 2030', 'changes "June 1, 2030" to "June 2, 2030"'],
  [matter('blanks:', '  deadline: [ten|five] days'), 'changes "ten days" to "five days"'],
  ['You may [|not ]sell it.', 'changes "may sell" to "may not sell"'],
  ["You [can|can't] sell it.", 'changes "can" to "can\'t"'],
  ['It is [now|not] due.', 'changes "now" to "not"'],
  ['It is a [|non-]transferable right.', 'changes "a transferable" to "a non-transferable"'],
  ['The right is [revocable|irrevocable].', 'changes "revocable" to "irrevocable"'],
  ['End it [with|without] cause.', 'changes "with" to "without"'],
  ['You [must|may need to] log in.', 'changes "must" to "may need to"'],
  ['WE [SHALL|MAY] PAY.', 'changes "SHALL" to "MAY"'],
  ['Sign [and|or] seal it.', 'changes "Sign and seal" to "Sign or seal"'],
  ['Sign and[|/or] seal it.', 'changes "and seal" to "and/or seal"'],
  [
    '[Acme|Bolt] pays [Bolt|Acme] for it. So says Acme to Bolt.',
    'changes "Acme pays Bolt" to "Bolt pays Acme"',
  ],
  ['The [Licensor|Licensee] pays.', 'changes "Licensor" to "Licensee"'],
  ['[We|You] bear the cost.', 'changes "We" to "You"'],
  ['The _[host|guest]_ pays.', 'changes "host" to "guest"'],
  ['The law of [Ohio|Texas] applies.', 'changes "Ohio" to "Texas"'],
  ['Buy Class [A|B] shares.', 'changes "A" to "B"'],
  [
    'Return the [Confidential |]Information now.',
    'changes "the Confidential Information" to "the Information"',
  ],
  ['Tell us [before|after] you go.', 'changes "before" to "after"'],
  ['You must sign. [|You must pay. ]You must go.', 'adds the sentence "You must pay."'],
  ['You must sign. [Fees are final. |]Go home.', 'removes the sentence "Fees are final."'],
  [
    '[Neither|A buyer can pass this on. Otherwise, neither] side can assign it to anyone else at any time.',
    'adds the sentence "A buyer can pass this on."',
  ],
  ['We serve:\n\n- France\n[|- Spain\n]- Italy', 'adds the list item "Spain"'],
  [
    '# A\n\nPay.\n\n[# Refunds\n\nThere are none.\n\nAsk first.\n\n|]# C\n\nGo.',
    'removes the section "Refunds"',
  ],
  [
    '# You May\n\n- read the whole text aloud\n[- sell it to others\n|]\n# You May Not\n\n- burn it in the open air\n[|- sell it to others]',
    'moves "sell it to others" so that it stands under "You May Not"',
  ],
  [
    'You may:\n\n- read it aloud\n[- sell it on\n|]\nYou may not:\n\n[|- sell it on\n]- burn it',
    'moves "sell it on" so that it stands under "You may not:"',
  ],
  ['You will [|not ]no longer pay.', 'changes "will no" to "will not no"'],
  ['Pay [within|after] 30 days.', 'changes "within" to "after"'],
  ['Call by 5 [p|a].m. today.', 'changes "5 p.m" to "5 a.m"'],
  ['The rate is [|-]5% here.', 'changes "is 5%" to "is -5%"'],
  ['[Delaware|California] law governs it.', 'changes "Delaware" to "California"'],
  ['See Section 4 and [30|60] users.', 'changes "30" to "60"'],
  ['Pay in <a href="#late">[30|60] days</a>.', 'changes "30 days" to "60 days"'],
  ['Pay. [|~~]We keep logs.[|~~]', 'removes the sentence "We keep logs."'],
  ['Last updated: May 1, 2020. The fee is $[30|90].', 'changes "$30" to "$90"'],
  [
    'Pay.[|\n\nThis replaces 1e and you must pay more.]',
    'adds the sentence "This replaces 1e and you must pay more."',
  ],
  ['Write to [legal|sales]@example.com.', 'changes "legal@example.com" to "sales@example.com"'],
  [
    'Pay <a href="mailto:[a|b]@example.com">us</a>.',
    'changes the link "mailto:a@example.com" to "mailto:b@example.com"',
  ],
  [
    '- You may:\n  - copy the work[|\n  - rent the work]\n- You may not:\n  - sell the work[\n  - rent the work|]',
    'moves "rent the work" so that it stands under "You may:"',
  ],
])('%j changes the meaning', async (text, change) => {
  expect(await changes(text)).toEqual([change]);
});

const SECTIONS = '## 1. Fees\n\nYou pay.\n\n## 2. Indemnity\n\nYou indemnify us.\n\n## 3. Survival\n\n';

test.each([
  ['We may [store|sell] your data.', 'changes "store" to "sell"'],
  ['We keep the [paper records|digital files] safe.', 'changes "paper records" to "digital files"'],
  ['You may copy, [|sell, ]and lend it.', 'adds "sell,"'],
  ['We answer for [gross |]negligence.', 'removes "gross"'],
  ['Payments are made [to|by] the bank.', 'changes "to" to "by"'],
  ['You may end [a|the] lease.', 'changes "a" to "the"'],
  ['You must [resign|re-sign] now.', 'changes "resign" to "re-sign"'],
  ['It is [notable|not able] to pay.', 'changes "notable" to "not able"'],
  ['You answer for [damage|damages].', 'changes "damage" to "damages"'],
  ['We [collect|collected] your name.', 'changes "collect" to "collected"'],
  ['The form is [filled|filed] here.', 'changes "filled" to "filed"'],
  ['The [licensor|license] is named.', 'changes "licensor" to "license"'],
  ['It is due in [sixten|sixty] days.', undefined],
  ['It is under the [LGPL|GPL] and the GPL.', 'changes "LGPL" to "GPL"'],
  ['We share it with [us|US] partners.', 'changes "us" to "US"'],
  ['It is for [a single purpose|single purposes].', undefined],
  ['Use version [1.1|1.10] or later.', undefined],
  ['It costs 5 [days per month|months per day].', undefined],
  ['Take items 1[-|, ]5 of these.', undefined],
  ['Staff[|,] who are on leave get no pay.', 'changes "Staff who" to "Staff, who"'],
  ['You may leave[.|] within a week[|.] we refund you.', undefined],
  ['Version 1.0.[0|1], effective May [1|2], 2030\n\nPay.', undefined],
  [`${matter('[min|max]_fee: ten dollars')}Pay.`, 'changes "min_fee:" to "max_fee:"'],
  ['Interest is [.5|5]% a month.', undefined],
  ['The right is [irevocable|revocable].', 'changes "irevocable" to "revocable"'],
  ['It is due in [sixy|six] days.', undefined],
  ['We share it with [Lyft|Lift] too.', undefined],
  ['Install it on your [device|devices].', 'changes "device" to "devices"'],
  ['You must [ensure|insure] the goods.', 'changes "ensure" to "insure"'],
  ['It is paid [by |]the club.', 'removes "by"'],
  ['No[,|] fees are charged.', undefined],
  ['It must be rated BBB[-|] or better.', undefined],
  ['You get 10 [Mb|MB] a day.', undefined],
  ['It ends under clause (a) or ([c|b]).', undefined],
  ['Prices follow the [second|third] edition of the Red Book.', undefined],
  ['Es sind [1,500|1.500] Euro, und nicht mehr.', undefined],
  ['Taxes ([i.e|e.g]. duties) are yours.', 'changes "Taxes (i.e. duties" to "Taxes (e.g. duties"'],
  ['The fee is [~|]$100.', undefined],
  ['You [may be|maybe] liable.', undefined],
  ['It is free.<a href="#fn[2|1]">[2|1]</a>\n\n1. Unless you sell it.\n2. For a year.', undefined],
  ['Give notice [of|or] payment.', 'changes "of" to "or"'],
  ['[Der|Dem] Kunde zahlt [dem|der] Anbieter die Kosten.', undefined],
  ['Stop if a [<|>] b.', undefined],
  ['It is free[|*] for all.', undefined],
  ['# [Permitted|Prohibited] Uses\n\nResell it.', 'changes "Permitted" to "Prohibited"'],
  ['Pay.\n\n[|## Optional\n\n]Sign.', 'adds "Optional"'],
  ['# [30|60] Day Trial\n\nTry it.', undefined],
  [
    'See <a href="https://example.com/[1|2]">the list</a>.',
    'changes the link "https://example.com/1" to "https://example.com/2"',
  ],
  ['We act under Article 6(1)([a|f]) GDPR.', 'changes "Article 6(1)(a)" to "Article 6(1)(f)"'],
  [`${SECTIONS}Section [1|2] survives.`, 'changes "Section 1" to "Section 2"'],
  [
    '## 1. Fees\n\nYou pay.\n\n## [3|2]. Term\n\nIt ends.\n\n## [4|3]. Law\n\nSection 3 survives.',
    'renumbers its sections so that "Section 3" leads to another one',
  ],
  [
    '## 1. Fees\n\nYou pay.\n\n## [3|2]. Term\n\nSee Section [3|2] of the Act.',
    'changes "Section 3" to "Section 2"',
  ],
  [
    '[# A\n\nPay the fee.\n\n|]# B\n\nKeep the receipt for two years.[|\n\n# A\n\nPay the fee.]',
    'moves "A" to another place',
  ],
  [
    '- If you are a business:\n  - you pay tax\n[  |]- you waive refunds',
    'puts "you waive refunds" at another level of its list',
  ],
  ['| Data | Kept | Sold |\n|-|-|-|\n| Name | [Yes|No] | [No|Yes] |', undefined],
  ['Pay.[|\n\n{% include refunds.md %}]', 'adds "{% include refunds.md %}"'],
  [`${matter('lead: You [own|license] your work')}Pay.`, 'changes "own" to "license"'],
])('%j may change it', async (text, change) => {
  const found = await changes(text);
  expect(found).not.toEqual([]);
  if (change) expect(found).toEqual([`${change}, which may change the meaning`]);
});

test.each([
  ['Der Anbieter haftet [|nicht ]für die Schäden.', 'adds "nicht"'],
  ['Der Kunde hat [ein|kein] Recht, und wir haben kein Recht.', 'changes "ein" to "kein"'],
  ['Der [Mieter|Miete] ist nicht von uns.', 'changes "Mieter" to "Miete"'],
  ['El plazo es de [sesenta|setenta] días, y el de pago de setenta.', 'changes "sesenta" to "setenta"'],
  ['我们[|不]会出售您的个人数据。', 'changes "们会" to "们不会"'],
])('%j may change it, and has no dictionary', async (text, change) => {
  expect(await changes(text)).toEqual([
    `${change}, which may change the meaning. ${NOT_ENGLISH.slice(0, -1)}`,
  ]);
});

test.each([
  'A [discreet,|discrete] part of the [recieved|received] [licence|license].',
  'The [Comapny|Company] [shal|shall] pay in [thrity|thirty] days, and [nto|not] later.',
  'We [authorise|authorize] the [cancelled|canceled] [behaviour|behavior] of the [centre|center].',
  'Ask [Twillio|Twilio] for it, since Twilio has it.',
  'These open [projectws|projects] ("Projects") are yours.',
  'If a court decides [than|that] [it’s|its] terms are void.',
  '[They|The] operator and you agree [|to ]pay [|the ]fee.',
  'Each party [keep|keeps] [their|its] records, which [is|are] to be [inspect|inspected].',
  'You [shall shall|shall] pay [the the|the] fee [of the |]of the club.',
  'You may copy, lend[|,] [|and ]sell it.',
  'Pay [30|thirty (30)] days after [1,000|one thousand] units, at [5%|five percent] of [$10.00|10 dollars].',
  'It began on [January 8, 2021|8 January 2021] and ends on [2030-03-01|March 1st, 2030].',
  'Call [+243 859420448|+243859420448] by [5pm|5:00 p.m.] today.',
  "You [cannot|can't] and [will not|won't] have a [nonexclusive|non-exclusive] right to the [web site|website].",
  'We think [thatâ€™s|that’s] fair, and [youÃ¢â‚¬â„¢re|you’re] at the [caf\ufffd|café] of the [offi¬cers|officers].',
  'Pay.\n\n© [2020|2021] Acme. All rights reserved.',
  '1. Fees\n\n   Pay them.\n\n2. General [terms|Terms]\n\n   Write to us.',
  'It is [.5|0.5] [per cent|percent], due [withing|within] a week.',
  'Le [paiment|paiement] est dû le [01.05.2025|1 mai 2025] pour vous.',
  'One of the [party|parties] vouches for its [merchantibility|merchantability].',
  'You may [no|not] use it [is|if] [somme|some] of it is not [convenience|convenient].',
  'Each of them [indentify|identifies] it, including[|,] without limitation[|,] its name.',
  'It covers age, religion, race, [religion, |]and sex.',
  'Open Settings [>|→] Billing at <a href="{{[| ]site.baseurl[| ]}}/a">this page</a>.',
  'It is free.<a href="#fn[2|1]">[2|1]</a>\n\n[2|1]. Unless you sell it.',
  '## Titre [XII|IX] : Les comptes\n\nLa mise à jour [le|les] documents est faite en cas [|de ]besoin.',
  '第[9|8]条 (管理)\n\n情報の管理を[を|]委託しています。',
  '[|## ]11. Termination\n11.1\nEither of us may end it.\n\n1[|.] Notice is for [dvertising|advertising].',
  '[A|À] défaut, le client paie pour vous.',
  'It was last modified on [`|_]August 4, 2017[`|_]',
  'Give [a|one] month of notice.',
  "The [company|Company] keeps the [Customers|Customer's] data.",
  '## [4|5]. Fees\n\n[4.1|5.1] You pay ([a|1]) now and ([b|2]) later.',
  '**1.1** You pay.\n\n**[1.3|1.2]** We deliver.',
  '## 1. Fees\n\nYou pay.\n\n## [3|2]. Term\n\nIt ends.\n\n## [4|3]. Law\n\nSections 1 and [3|2] survive.',
  `${SECTIONS}Section [2|1] (Fees) and Section 2[| (Indemnity)] survive.`,
  `${SECTIONS}See <a href="#[fee|1-fees]">Fees</a> and <a href="[http|https]://example.com/a[|/]">this</a>.`,
  'Write to [a@example.com|<a href="mailto:a@example.com">a@example.com</a>].',
  'You must sign it here.[ |\n\n]You must pay 30 dollars.',
  'You must[ sign the form, pay the fee, and keep the receipt|:\n\n- sign the form,\n- pay the fee, and\n- keep the receipt].',
  '# Terms\n\n[First Edition, May 1, 2020|Version 1.0.1, June 9, 2021]\n\nPay.',
  '# Terms\n\nLast updated: [May 1, 2020|June 9, 2021]\n\nPay.',
  'Pay. This is [the first edition|version 1.0.1] of the terms.[|\n\nThis correction supersedes the First Edition.]',
  'You agree to the Rules, [Second Edition, Second Update|2e2u1c] (https://example.com/rules/[2e2u|2e2u1c]).',
  'Die Gebühr von [1000|1.000] Euro ist mit [dieser|diesen] [Änderugnen|Änderungen] [fallig|fällig].',
  `${matter('layout: [a|b]', '[|lang: en]')}Pay.`,
])('%j is harmless', async (text) => {
  expect(await changes(text)).toEqual([]);
});

test('a footnote may change its name, but a mark may not change its footnote', async () => {
  const reported = async (before, after) =>
    (await checkFiles({ files: { 't/1e.md': before, 't/1e1c.md': after } })).findings.some(
      ({ rule }) => rule === 'edition-understated',
    );
  const notes = (name) => `\n\n[^${name}]: It is due in May.\n\n[^z]: It is never due.`;
  expect(await reported(`Pay[^a].${notes('a')}`, `Pay[^b].${notes('b')}`)).toBe(false);
  expect(await reported(`Pay[^a].${notes('a')}`, `Pay[^z].${notes('a')}`)).toBe(true);
});

test('Common Form markup is read', async () => {
  expect(await changes('\\Fees\\ <[Buyer|Seller]> pays <Agent>.', 'cform')).toEqual([
    'changes "Buyer" to "Seller"',
  ]);
});

test('the ten changes that are shown are the weightiest', async () => {
  const rewordings = Array.from({ length: 12 }, (_, at) => `We [store|sell] the data of group ${at}.`);
  const found = await changes([...rewordings, 'Pay in [30|60] days.'].join('\n\n'));
  expect(found).toHaveLength(10);
  expect(found.at(-1)).toBe('changes "30 days" to "60 days". It makes 3 more such changes');
});
