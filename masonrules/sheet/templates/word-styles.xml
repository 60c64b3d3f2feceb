{# The styles of a Word sheet. Sizes are in half points and lengths in twips. Word insists on the order of properties. #}
{% set quiet, wash = "4D545D", "F2F4F6" %}
{% set verdicts = [("Pass", "Pass", "1C6B3A"), ("Fail", "Fail", "B3261E"), ("OutsideScope", "Outside Scope", "8A5200")] %}
{% macro font(size=0, bold=false, italic=false, colour="") %}
<w:rPr>
  {% if bold %}<w:b/>{% endif %}
  {% if italic %}<w:i/>{% endif %}
  {% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}
  {% if size %}<w:sz w:val="{{ size }}"/><w:szCs w:val="{{ size }}"/>{% endif %}
</w:rPr>
{% endmacro %}
{% macro paragraph(id, name, base="Normal", own=true) %}
<w:style w:type="paragraph" {% if own %}w:customStyle="1" {% endif %}w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="{{ base }}"/><w:qFormat/>
  <w:pPr>{{ caller() }}</w:pPr>{{ font(**kwargs) }}
</w:style>
{% endmacro %}
{% macro character(id, name, properties, own=true) %}
<w:style w:type="character" {% if own %}w:customStyle="1" {% endif %}w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>{{ properties }}</w:style>
{% endmacro %}
{% macro shade(colour) %}<w:shd w:val="clear" w:color="auto" w:fill="{{ colour }}"/>{% endmacro %}
{% macro bar(colour) %}<w:rPr><w:sz w:val="16"/>{{ shade(colour) }}</w:rPr>{% endmacro %}
{% macro lines(sides, colour, size=4, space=0) %}
{% for side in sides.split() %}<w:{{ side }} w:val="single" w:sz="{{ size }}" w:space="{{ space }}" w:color="{{ colour }}"/>{% endfor %}
{% endmacro %}
{% macro table(id, name, borders) %}
<w:style w:type="table" w:customStyle="1" w:styleId="{{ id }}">
  <w:name w:val="{{ name }}"/><w:basedOn w:val="TableNormal"/>
  <w:tblPr>
    <w:tblBorders>{{ borders }}</w:tblBorders>
    <w:tblCellMar><w:left w:w="57" w:type="dxa"/><w:right w:w="57" w:type="dxa"/></w:tblCellMar>
  </w:tblPr>
</w:style>
{% endmacro %}
<w:docDefaults><w:rPrDefault><w:rPr>
  <w:rFonts w:ascii="Cambria" w:hAnsi="Cambria" w:cs="Cambria"/><w:sz w:val="19"/><w:szCs w:val="19"/><w:lang w:val="en-GB"/>
</w:rPr></w:rPrDefault></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>

{% call paragraph("Heading1", "heading 1", own=false, size=30, bold=true) %}<w:keepNext/><w:spacing w:after="40"/><w:outlineLvl w:val="0"/>{% endcall %}
{% call paragraph("Heading2", "heading 2", own=false, size=22, bold=true) %}
<w:keepNext/><w:pBdr>{{ lines("bottom", "auto", space=1) }}</w:pBdr><w:spacing w:before="120" w:after="40"/><w:outlineLvl w:val="1"/>
{% endcall %}
{% call paragraph("Heading3", "heading 3", own=false, bold=true) %}
<w:keepNext/>{{ shade(wash) }}<w:spacing w:before="60" w:after="40"/><w:outlineLvl w:val="2"/>
{% endcall %}
{% call paragraph("Subtitle", "Subtitle", own=false, size=18, colour=quiet) %}<w:keepNext/><w:spacing w:after="120"/>{% endcall %}
{% call paragraph("Caption", "caption", own=false, size=18, bold=true) %}<w:spacing w:before="60" w:after="20"/><w:jc w:val="center"/>{% endcall %}
{% call paragraph("Header", "header", own=false, size=12) %}{% endcall %}
{% call paragraph("Footer", "footer", own=false, size=16, colour=quiet) %}<w:tabs><w:tab w:val="right" w:pos="{{ room }}"/></w:tabs>{% endcall %}
{% call paragraph("SheetText", "Sheet Text", size=18) %}<w:spacing w:before="30" w:after="30"/>{% endcall %}
{# The numbering is that of python-docx's blank document. #}
{% call paragraph("ListBullet", "List Bullet", "SheetText", own=false) %}
<w:numPr><w:numId w:val="1"/></w:numPr><w:tabs><w:tab w:val="clear" w:pos="360"/></w:tabs><w:ind w:left="227" w:hanging="227"/>
{% endcall %}
{% call paragraph("SheetKey", "Sheet Key", "SheetText", italic=true) %}<w:keepNext/><w:spacing w:before="120"/>{% endcall %}
{% call paragraph("Notice", "Notice", "SheetText") %}
<w:pBdr>{{ lines("top left bottom right", "8A5200", space=3) }}</w:pBdr><w:spacing w:after="120"/><w:ind w:left="80" w:right="80"/>
{% endcall %}
{% call paragraph("TableText", "Table Text", size=18) %}<w:spacing w:before="25" w:after="25"/>{% endcall %}
{% call paragraph("TableHeading", "Table Heading", "TableText", bold=true) %}<w:keepNext/>{% endcall %}
{% call paragraph("TableGap", "Table Gap", size=4) %}<w:spacing w:line="100" w:lineRule="exact"/>{% endcall %}
{% call paragraph("Working", "Working", "TableText") %}
<w:tabs><w:tab w:val="right" w:pos="{{ working }}"/></w:tabs><w:ind w:left="227" w:hanging="227"/>
{% endcall %}
{% call paragraph("Remark", "Remark", "TableText", colour=quiet) %}{% endcall %}
{% call paragraph("Clause", "Clause", "TableText", size=17, colour=quiet) %}{% endcall %}
{% call paragraph("JobLabel", "Job Label", size=14, colour=quiet) %}<w:spacing w:before="20"/>{% endcall %}
{% call paragraph("Figure", "Figure") %}<w:spacing w:before="20"/><w:jc w:val="center"/>{% endcall %}

{% for id, name, colour in verdicts %}
{% call paragraph("Verdict" + id, "Verdict " + name, size=21) %}
<w:pBdr>{{ lines("top", wash, space=4) }}{{ lines("left", colour, 24, 6) }}{{ lines("bottom", wash, space=4) }}</w:pBdr>
{{ shade(wash) }}<w:spacing w:after="120"/><w:ind w:left="180"/>
{% endcall %}
{{ character(id, name, font(bold=true, colour=colour)) }}
{{ character("Bar" + id, "Bar " + name, bar(colour)) }}
{% endfor %}
{{ character("Bar", "Bar", bar("E2E5E9")) }}
{{ character("Strong", "Strong", font(bold=true), own=false) }}
{{ character("Aside", "Aside", font(colour=quiet)) }}
{{ character("Item", "Item", font(italic=true, colour=quiet)) }}
{{ character("InputName", "Input Name", '<w:rPr><w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/></w:rPr>'|safe) }}

{{ table("CalculationTable", "Calculation Table", lines("bottom insideH", "C9CED4", 2)) }}
{{ table("JobHeader", "Job Header", lines("top left bottom right insideH insideV", "auto")) }}
{{ table("FigureTable", "Figure Table", "") }}
