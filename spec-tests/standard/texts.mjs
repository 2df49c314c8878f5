// Two made-up standards, one written as url.bs is and one as URLPattern's spec.bs is.

export const HTML = `<pre class=metadata>
Shortname: toy
</pre>

<h2 id=boxes>Boxes</h2>

<p>Boxes are for keeping things in.

<p>A <dfn export id=concept-box oldids=crate>box</dfn> has at most 2<sup>4</sup> things, and is one of:

<ul>
 <li><dfn for=box>open</dfn>: it has no lid.
 <li>Something else.
</ul>

<p class=note>A box may be empty.

<table>
 <tr>
  <td><dfn>Box-too-full</dfn>
  <td>Fatal
 <tr>
  <td><dfn>Box-upside-down</dfn>
  <td>Harmless
</table>

<div algorithm>
<p>The <dfn lt="box packer|packing">packer</dfn> takes a <a for=/>box</a> <var>box</var>:

<ol>
 <li><p>Switch on the state:
  <dl class=switch>
   <dt><dfn id=fill-state>fill state</dfn>
   <dt><dfn id=refill-state>refill state</dfn>
   <dd>
    <ol>
     <li><p>If <var>box</var> is full:
      <ol>
       <li><p>Decrease the count by 1. Then wait.
      </ol>
     <li><p>Shake it.
    </ol>
   <dt><dfn id=seal-state>seal state</dfn>
   <dd><p>Tape it.
  </dl>
 <li><p>Return <var>box</var>.
</ol>
</div>

<h3 id=api>API</h3>

<pre class=idl>
interface Box {
  attribute DOMString label;
};
dictionary BoxInit { boolean isOpen = false; };
</pre>

<div algorithm>
<p>The <dfn attribute for=Box><code>label</code></dfn> getter steps are to read it.
</div>

<div algorithm="label setter">
<p>The <code>label</code> setter steps are to write it.
</div>

<div algorithm="Box/weigh">
<p>To weigh a box, lift it.
</div>

<p>A box can be iterated over.
`;

export const MARKDOWN = `<pre class=metadata>
Shortname: toy
Markup Shorthands: markdown yes
</pre>

<h2 id=bags>Bags</h2>

A <dfn>bag</dfn> is a [=struct=] with:

* <dfn for=bag>handle count</dfn>, a number
* <dfn for=bag>colour</dfn>, a string

A <dfn>tag</dfn> is a string.

Any bag is one of the <dfn>bags</dfn>.

<div algorithm>
  To <dfn>empty a [=/bag=]</dfn> given |bag|:

  1. If |bag| is heavy:
    1. Call for help.
      <p class=note>Anyone will do, such as \`<a friend>\`.
    1. Wait.
  1. Turn |bag| over.
</div>

<div algorithm>
  The <dfn constructor for=Bag lt="Bag(size)">new Bag(|size|)</dfn> steps are to sew one.
</div>

<div algorithm>
  The <dfn constructor for=Bag lt="Bag(shop, price)">new Bag(|shop|, |price|)</dfn> steps are to buy one.
</div>
`;
