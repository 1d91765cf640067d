// What the fuzzers join at random.
const split = (text) => text.trim().split(/\s+/);

export const MARKS = [
  ...split(`[ [ ] ] [[ ]] { } {{ }} {% %} {# #} << >> « » ____ … ● / OR @ : | ( ) “ ” . , ; 1 $ ☐ 😀 é 年 \u202e`),
  ...split(`[Name] [a/b] {a} {#l} {/l} {/} {^t} {{a}} {{a.b}} {{/if}} {{else}} {{/foreach}} {{.}} {{__proto__}} <<b>>`),
  ...["{{#if t}}", "{{#foreach l}}", "{% if t %}", "{% else %}", "{% endif %}", "{% for x in l %}", "{% endfor %}"],
  ...["{%p if t %}", "{%p endif %}", "{%p for x in l %}", "{%p endfor %}", "{%tr if t %}", "{%tr endif %}"],
  ...["{%tr for x in l %}", "{%tr endfor %}", "{%tc for x in l %}", "{%tc endfor %}", "{% set a = l %}", "{% vm %}"],
  ...["{%- if t -%}", "{% colspan a %}", "{% hm %}", "{{ x }}", "{{ loop.index }}", "{{ l[0] }}", "{{ a + 1 }}"],
  ...["⟦a⟧", "⟦t: x⟧", "⟦<<< @t:⟧", "⟦>>>⟧", "⟦ROW @t:⟧", "⟦COLUMN @t:⟧", "⟦SECTION @t:⟧", "⟦@a = 1: x | else: y⟧"],
  ...["[Note: x]", "[Option 1: ", "[OR]", "clause 1", " ", " ", " ", "\t", "\v", "Pay the sum", "Name: ", "1. "],
];

export const VALUES = split(`
  n s l r d u 0 1 2.5 999999999999999999999 "" "a" "*" "1,234" "$5" "2027-02-28" "date:yyyy" "number:#,##0.00"
  "number:C99" "number:P99" "number:N99" "number:D99" "currency" "yesno" "constructor" "999999999999years" true none
  2027_02_28 9999_12_31 0000_01_01 5USD 5ZZZ 3days 999999999months -1`);
export const OPERATORS = split(`+ - * / % ~ = == != < >= in and or`);
export const FUNCTIONS = split(`
  format words list if case cycle cascade enumerate enumerate-and uppercase capitalize capitalize-words count highlight
  upper title length first last items join replace round default or markdown trim constructor`);

export const XML = [
  ...split(`<a> <a> </a> </a> <b/> <p:c> </p:c> <w:rPr> </w:rPr> <a/> < > / " ' = & ; &amp; &#65; &#x1F600; &lt; &#0;`),
  ...split(`<!-- --> <![CDATA[ ]]> <?p ?> x é <!----> <![CDATA[<&]]> <!--</w:rPr>--> <w:rPr><b/></w:rPr> xmlns`),
  ...[" ", "\n", "<b x='>' y = \"&quot;\"/>", '<b xmlns:p="urn:q"/>', "</a >", "<?p <a>?>", '<b x="/"></b>'],
];
