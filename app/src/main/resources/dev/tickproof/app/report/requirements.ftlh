<section id="requirements">
  <h2>Requirements</h2>
<#list requirements as requirement>
  <article id="${requirement.id}">
    <h3><@link requirement.id "id">${requirement.id}</@link> <span class="title">${requirement.title}</span> <@badge requirement.verdict/></h3>
    <dl>
      <dt>Statement</dt>
      <dd><p class="prose">${requirement.text}</p>
        <p class="aside"><cite>${requirement.source.paper}</cite> ${requirement.source.section}</p></dd>
    <#if requirement.ours??>
      <dt><span class="dagger">†</span> Our reading</dt>
      <dd><p class="prose">${requirement.ours}</p></dd>
    </#if>
    <#list requirement.warnings as warning>
      <dt><@badge "warn"/></dt>
      <dd><p>${warning}</p></dd>
    </#list>
    <#list requirement.formulas>
      <dt>Formula</dt>
      <dd><#items as formula><figure class="formula"><figcaption>${formula.module}.tla:${formula.line}</figcaption><pre aria-label="${formula.name}">${formula.text}</pre></figure></#items></dd>
    </#list>
      <dt>Evidence</dt>
      <dd>
      <#list requirement.evidence as finding>
        <#assign check = checkNamed(finding.check)>
        <div class="finding">
          <span class="mark ${finding.verdict}">${verdictNames[finding.verdict]?lower_case}</span>
          <div>
            <p><b>${methodNames[finding.method]}.</b> ${finding.summary}
            <#if finding.counterexample??>
              <#assign sentence = counterexamples?filter(each -> each.id == finding.counterexample)?first.sentence>
              <#if !finding.summary?contains(sentence)>${sentence}</#if>
              <@counterexampleLink finding.counterexample/>
            </#if>
            </p>
            <p class="aside"><@checkLink check.id/><#list check.counts as count> · <span class="figure">${count.name} <b>${figure(count)}</b></span></#list><#list finding.properties> · <#items as property><code>${property}</code><#sep>, </#items></#list></p>
            <#list check.bounds><p class="aside">Bounds: <#items as bound>${bound.name} <b>${bound.text}</b><#sep> · </#items></p></#list>
          </div>
        </div>
      <#else>
        <p>${requirement.not_applicable!"No check gave evidence."}</p>
      </#list>
      </dd>
    </dl>
  </article>
</#list>
</section>
