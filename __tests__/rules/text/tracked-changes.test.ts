import { trackedChanges } from '../../../src/rules/text/tracked-changes.js';
import { ruleCases } from '../../support/memory.js';
import { docx, fixture, paragraph, run } from '../../support/office.js';

const INSERTED = docx([paragraph(`${run('You ')}<w:ins>${run('never ')}</w:ins>${run('pay.')}`)]);

ruleCases(trackedChanges, [
  {
    name: 'as LibreOffice writes them',
    files: { 't/3e.docx': fixture('writer.docx') },
    finds: [
      't/3e.docx:14:25 The file still holds 2 tracked changes. One takes out "45".',
      't/3e.docx:14:33 The file still holds 1 comment. It says "Too short?".',
    ],
  },
  {
    name: 'an insertion',
    files: { 't/1e.docx': INSERTED },
    finds: ['t/1e.docx:1:5 The file still holds 1 tracked change. It puts in "never".'],
  },
  {
    name: 'a last paragraph that is deleted',
    files: {
      't/1e.docx': docx([
        'Stays.',
        paragraph('<w:del><w:r><w:delText>Goes.</w:delText></w:r></w:del>', '<w:rPr><w:del/></w:rPr>'),
      ]),
    },
    finds: ['t/1e.docx:1:6 The file still holds 1 tracked change. It takes out "Goes.".'],
  },
  {
    name: 'a change of format',
    files: { 't/1e.docx': docx([paragraph(run('Pay.', '<w:b/><w:rPrChange/>'))]) },
    finds: ['t/1e.docx:1:1 The file still holds 1 tracked change. It changes the look of "Pay.".'],
  },
  { name: "pandoc's empty list of comments", files: { 't/2e1u.docx': fixture('pandoc.docx') }, finds: [] },
  {
    name: 'a change to a table',
    files: {
      't/1e.docx': docx([
        `<w:tbl><w:tblPr><w:tblPrChange/></w:tblPr><w:tr><w:tc>${paragraph('Pay.')}</w:tc></w:tr></w:tbl>`,
      ]),
    },
    finds: ['t/1e.docx:1:1 The file still holds 1 tracked change.'],
  },
  { name: 'a draft', files: { 't/1e1d.docx': INSERTED }, finds: [] },
  { name: 'a redline', files: { 't/1e.md': '', 't/1e-redline.docx': INSERTED }, finds: [] },
  { name: 'an old edition', files: { 't/1e.docx': INSERTED, 't/2e.md': '' }, finds: [] },
]);
