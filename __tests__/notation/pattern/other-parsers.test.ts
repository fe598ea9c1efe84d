// The examples in the manuals of other name parsers, in our pattern language.
import { compilePattern } from '../../../src/notation/compile-pattern.js';

describe('string-extractor', () => {
  const post = compilePattern('?*/{year:4d}-{month:d}-{slug}.{txt,m?*}');

  test.each(['txt', 'md', 'markdown'])('fields, wildcards and options: .%s', (ending) => {
    expect(post.text(`foo/2014-01-bar.${ending}`)).toEqual({ year: '2014', month: '01', slug: 'bar' });
    expect(post(`foo/2014-01-bar.${ending}`)).toEqual({ year: 2014, month: 1, slug: 'bar' });
  });

  test.each([
    ['?*/{year:4d}-{month:d}-{slug}.{txt,m?*}', 'foo', undefined],
    ['???*', 'abc', {}],
    ['???*', 'ab', undefined],
    ['{a:d}{b:s}', '12x3', { a: '12', b: 'x3' }],
    ['{a:4}{b:4d}{c:4s}', 'a1b22014c3d4', { a: 'a1b2', b: '2014', c: 'c3d4' }],
    ['{title}.jpg', 'foo.JPG', undefined],
  ])('%s on %s', (pattern, name, fields) => {
    expect(compilePattern(pattern).text(name)).toEqual(fields);
  });

  test.each(['foo.jpg', 'foo.JPG'])('ignoring case: %s', (name) => {
    expect(compilePattern('{title}.jpg', { ignoreCase: true })(name)).toEqual({ title: 'foo' });
  });
});

describe('wildcard-named', () => {
  const types = { testA: /.*?/, testB: /[0-9]/, punct: /[\p{P}\d]+/u, print: /[ -~]*/ };

  test.each([
    ['//blog.com/page/{page:digits}', '//blog.com/page/14', { page: '14' }],
    // Its manual has the first two types the wrong way round for this answer.
    ['{a:letters}-{b:digits}:{c:alnum}', 'abc-123:d2f', { a: 'abc', b: '123', c: 'd2f' }],
    ['{a:letters}', 'a-b-c', undefined],
    ['{a:testA}-{b:testB}', 'match-1', { a: 'match', b: '1' }],
    [
      '{a:hex} {b:upper} {c:lower} {d:punct} {e:print}',
      'fF0 AB ab ?!1 x~',
      { a: 'fF0', b: 'AB', c: 'ab', d: '?!1', e: 'x~' },
    ],
  ])('%s on %s', (pattern, name, fields) => {
    expect(compilePattern(pattern, { types }).text(name)).toEqual(fields);
  });

  test('fields without names', () => {
    const extract = compilePattern('{:letters}-{:letters}-{:letters}');
    expect(extract('a-b-c')).toEqual({ 0: 'a', 1: 'b', 2: 'c' });
  });
});

describe('globdule', () => {
  const ext = (includeDot: boolean) => (text: string) =>
    /^\.[^.]+$/.test(text) && text.slice(includeDot ? 0 : 1);

  test('a chain of filters', () => {
    const extract = compilePattern('{slug:kebab}-{fps:d}fps-{width:d}x{height:d}{ext}', {
      types: { ext: ext(true) },
    });
    expect(extract('export-this-movie-20fps-250x300.mov')).toEqual({
      ext: '.mov',
      fps: 20,
      width: 250,
      height: 300,
      slug: 'export-this-movie',
    });
  });

  test.each([
    ['textDoc.txt', true, { ext: '.txt', leftovers: 'textDoc' }],
    ['someData.yml', true, { ext: '.yml', leftovers: 'someData' }],
    ['textDoc.txt', false, { ext: 'txt', leftovers: 'textDoc' }],
    ['textDoc', true, { leftovers: 'textDoc' }],
  ])('a filter of your own: %s, with the dot: %s', (name, includeDot, fields) => {
    expect(compilePattern('{leftovers}{{ext},}', { types: { ext: ext(includeDot) } })(name)).toEqual(fields);
  });
});

describe('File::Filename::Convention', () => {
  const words = /[a-z\d ]+/i;

  test('fields in order', () => {
    expect(compilePattern('{name}-{year}.{ext}')('James Edward-2007.txt')).toEqual({
      name: 'James Edward',
      year: '2007',
      ext: 'txt',
    });
  });

  test.each([
    ['Silver Spring-MD.txt', { city: 'Silver Spring', state: 'MD' }],
    ['Waynesboro-VA.txt', { city: 'Waynesboro', state: 'VA' }],
    ['Saratoga Springs-NY.txt', { city: 'Saratoga Springs', state: 'NY' }],
    ['Silver Spring.txt', undefined],
    ['VA-Waynesboro.txt', undefined],
    ['Saratoga Springs-NY-3.txt', undefined],
  ])('a list of values: %s', (name, fields) => {
    expect(compilePattern('{city}-{state:MD,VA,NY}.txt')(name)).toEqual(fields);
  });

  const conventions = compilePattern(
    [
      '{date} {author} {code:MAP,} {ext:pdf,}',
      '{author} {date} {building} {code:LAY,} {ext:pdf,}',
      '{date} {ext:txt,}',
    ].map((fields) => fields.replaceAll(' ', '[-._#@]')),
    { ignoreCase: true, types: { author: words, building: /B\d+/ } },
  );
  const map = { date: '20070731', author: 'John G Reggie', code: 'MAP', ext: 'pdf' };
  const layout = { author: 'John G Reggie', date: '20070816', building: 'B34', code: 'LAY', ext: 'pdf' };

  test.each([
    ['20070731-John G Reggie-MAP.pdf', map],
    ['20070731.John G Reggie.MAP.pdf', map],
    ['20070731_John G Reggie_MAP.pdf', map],
    ['20070731#John G Reggie@MAP.pdf', map],
    ['20070731-John G Reggie-map.PDF', { ...map, code: 'map', ext: 'PDF' }],
    ['John G Reggie-20070816-B34-LAY.pdf', layout],
    ['John G Reggie.20070816.B34.LAY.pdf', layout],
    ['John G Reggie_20070816_B34_LAY.pdf', layout],
    ['John G Reggie#20070816@B34-LAY.pdf', layout],
    ['20070731.txt', { date: '20070731', ext: 'txt' }],
    ['20070731John G Reggie-MAP.pdf', undefined],
    ['John Jeff Notes 1.txt', undefined],
  ])('several conventions: %s', (name, fields) => {
    expect(conventions.text(name)).toEqual(fields);
  });
});
