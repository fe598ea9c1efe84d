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
  ['You may copy, [|sell, ]and lend it.', 'adds "sell,"'],
  ['We may end it[| at our sole discretion].', 'adds "at our sole discretion"'],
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
  ['We answer for [gross |]negligence.', 'removes "gross"'],
  ['Sections 5[, 7|] and 9 survive.', 'removes ", 7"'],
  ['See Section 4 and [30|60] users.', 'changes "30" to "60"'],
  ['Pay in <a href="#late">[30|60] days</a>.', 'changes "30 days" to "60 days"'],
  ['Pay. [|~~]We keep logs.[|~~]', 'removes the sentence "We keep logs."'],
  ['Last updated: May 1, 2020. The fee is $[30|90].', 'changes "$30" to "$90"'],
  [
    'Pay.[|\n\nThis replaces 1e and you must pay more.]',
    'adds the sentence "This replaces 1e and you must pay more."',
  ],
])('%j changes the meaning', async (text, change) => {
  expect(await changes(text)).toEqual([change]);
});

test.each([
  'A [discreet,|discrete] part of the [recieved|received] [licence|license].',
  'The [Comapny|Company] [shal|shall] pay in [thrity|thirty] days, and [nto|not] later.',
  'If a court decides [than|that] this [of|or] that is void.',
  '[They|The] operator and you [|agree ]to pay [|the ]fee.',
  'You [shall shall|shall] pay [the the|the] fee.',
  'Bring [legal any|any legal] claim here.',
  'You may copy, lend, [|and ]sell it.',
  'Pay the fee[, and|. You] keep the receipt.',
  'Pay [30|thirty (30)] days after [1,000|one thousand] units, at [5%|five percent] of [$10.00|10 dollars].',
  'It began on [January 8, 2021|8 January 2021] and ends on [2030-03-01|March 1st, 2030].',
  "You [cannot|can't] and [will not|won't] have a [nonexclusive|non-exclusive] right.",
  'Pay.\n\n© [2020|2021] Acme. All rights reserved.',
  'Give [prior |]prior notice.',
  '1. Fees\n\n   Pay them.\n\n2. General [terms|Terms]\n\n   Write to us.',
  'Give [a|one] month of notice.',
  "The [company|Company] keeps the [Customers|Customer's] data.",
  'See Section [4.2(a)|5.1(b)], Sections [1, 2 and 3|2, 3 and 4] and Exhibit [A|B].',
  'Section [4|3 (Risk and Liability)] survives.',
  'See <a href="#[a|b]">[Fees|Late Payment]</a> below.',
  '## [4|5]. Fees\n\n[4.1|5.1] You pay ([a|1]) now and ([b|2]) later.',
  '# [Dictionary|Definitions]\n\nWords mean what they say.',
  '[For hourly work, we|We] send a bill each month[| for hourly work].',
  'You must sign it here.[ |\n\n]You must pay 30 dollars.',
  'You must[ sign the form, pay the fee, and keep the receipt|:\n\n- sign the form,\n- pay the fee, and\n- keep the receipt].',
  '[# A\n\nPay the fee in 30 days.\n\n|]# B\n\nKeep the receipt for us for two years.[|\n\n# A\n\nPay the fee in 30 days.]',
  '# Terms\n\n[First Edition, May 1, 2020|Version 1.0.1, June 9, 2021]\n\nPay.',
  '# Terms\n\nLast updated: [May 1, 2020|June 9, 2021]\n\nPay.',
  'Pay. This is [the first edition|version 1.0.1] of the terms.[|\n\nThis correction supersedes the First Edition.]',
  'You agree to the Rules, [Second Edition, Second Update|2e2u1c] (https://example.com/rules/[2e2u|2e2u1c]).',
  'See <a href="https://example.com/[1|2]">the list</a>.',
  'Die Gebühr von [1000|1.000] Euro ist nach Abschnitt [3|4] [fällg|fällig].',
])('%j does not', async (text) => {
  expect(await changes(text)).toEqual([]);
});

test('Common Form markup is read', async () => {
  const text = '\\Fees\\ <[Buyer|Seller]> pays <Agent> under {[Terms|Late Terms]}.';
  expect(await changes(text, 'cform')).toEqual(['changes "Buyer" to "Seller"']);
});

test('two words of substance are a rewording, and one may be a slip', async () => {
  expect(await changes('We keep the [paper records|digital files] safe.')).toEqual([
    'changes "paper records" to "digital files"',
  ]);
  expect(await changes('We keep the paper [records|files] safe.')).toEqual([]);
});
