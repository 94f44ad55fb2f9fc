<#assign openHazards = hazards?filter(each -> !each.guarded || !each.reproduced)>
<#if attention?has_content || openHazards?has_content>
<section id="attention">
  <h2>Needs attention</h2>
  <ul class="attention">
  <#list attention as item>
    <li><@badge item.level?lower_case/>
      <div><p><b><#if item.ids?has_content><@requirementLinks item.ids/> ${item.title}<#else><@link item.anchor>${item.title}</@link></#if></b></p>
      <p>${item.text}</p></div></li>
  </#list>
  <#list openHazards as hazard>
    <li><@badge "warn" "Hazard"/>
      <div><p><b><@link hazard.id "id">${hazard.id}</@link> ${hazard.title}</b></p>
      <p><#if !hazard.guarded>The guard <code>${hazard.guard}</code> is off in this mission. </#if><#if !hazard.reproduced>This run did not reproduce the hazard. ${hazard.note!}</#if></p></div></li>
  </#list>
  </ul>
</section>
</#if>

<#assign methods = methodNames?keys?filter(method -> requirementIds?filter(id -> by_method[id][method]??)?has_content)>
<section id="overview">
  <h2>Overview</h2>
  <table class="overview">
    <thead><tr><th colspan="2">Requirement</th><#list methods as method><th class="method">${methodNames[method]}</th></#list><th>Verdict</th></tr></thead>
    <tbody>
    <#list requirements as requirement>
      <tr class="${requirement.verdict}"><td><@link requirement.id "id">${requirement.id}</@link></td>
        <td class="wide">${requirement.title}<#if requirement.ours??>&nbsp;<span class="dagger">†</span></#if><#if requirement.warnings?has_content> <@badge "warn"/></#if></td>
        <#list methods as method><td class="method"><#if by_method[requirement.id][method]??><span class="mark ${by_method[requirement.id][method]}">${verdictNames[by_method[requirement.id][method]]?lower_case}</span><#else><span class="quiet">–</span></#if></td></#list>
        <td><@badge requirement.verdict/></td></tr>
    </#list>
    </tbody>
  </table>
  <p class="aside"><span class="dagger">†</span> Wholly or partly Tickproof’s own reading, where the paper is silent or we depart from it.</p>
</section>
