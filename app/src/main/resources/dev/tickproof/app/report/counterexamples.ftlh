<#include "diagram.ftlh">
<#list counterexamples>
<section id="counterexamples">
  <h2>Counterexamples</h2>
  <p class="lead">Time runs downwards and is not to scale: a step gives its time since the start, and below that the gap since the step before. A dashed arrow that ends in a cross is a lost message, and an amber box is an injected fault.</p>
<#items as example>
  <#assign broken = citing("counterexample", example.id)>
  <#assign shown = hazards?filter(each -> (each.counterexample!"") == example.id)>
  <article id="counterexample-${example.id}" class="counterexample">
    <div class="opening">
      <h3><span class="title">Counterexample ${example?counter} <span class="quiet">violates</span> <code>${example.property}</code></span>
        <#if broken?has_content><@badge "fail" "In this mission"/><#elseif shown?has_content><@badge "not-applicable" "With a guard off"/></#if></h3>
      <p class="prose sentence">${example.sentence}</p>
      <p class="aside">
        <#if broken?has_content>Evidence against <@requirementLinks broken/>.</#if>
        <#list shown as hazard>Shows hazard <@link hazard.id "id">${hazard.id}</@link>, without <code>${hazard.guard}</code>.</#list>
        <#if !example.replay??>Not replayed on the Java.
        <#elseif example.replay.confirmed><b>Confirmed on the Java.</b> ${example.replay.text}
        <#else><@badge "warn" "Not confirmed on the Java"/> ${example.replay.text}</#if>
      </p>
    </div>
    <@sequence diagrams[example?index] example/>
    <#if example.loops_back_to??>
    <p class="loop">From here the behaviour returns to step ${example.loops_back_to + 1} and repeats for ever. The bar on the right marks the loop.</p>
    </#if>
  </article>
</#items>
</section>
</#list>
