<#include "page.ftlh">
<#include "parts.ftlh">
<!DOCTYPE html>
<html lang="en">
<@head "evidence"/>
<body>
<header>
  <p class="eyebrow"><span>Time synchronisation · Verification evidence</span> <span>Tickproof ${tool.version} · ${run.date?replace("T", " ")?replace("Z", " UTC")}</span></p>
  <h1><bdi>${mission.name}</bdi></h1>
  <div class="verdict ${verdict}">
    <strong>${verdictNames[verdict]}</strong>
    <p><b>${totals}</b>
    <#if only?has_content><b>This run covers only ${only?join(", ")}, and says nothing of the other requirements.</b></#if>
    <#assign assumed = mission.settings?filter(each -> each.origin == "assumed")?size>
    A pass holds within the <a href="#checks">bounds of its checks</a>, for the <a href="#mission">mission’s values</a><#if assumed != 0> (${assumed} of them assumed)</#if> and under the <a href="#assumptions">stated assumptions</a>.</p>
  </div>
  <nav aria-label="Sections">
    <a href="#overview">Overview</a>
    <a href="#requirements">Requirements</a>
    <#if hazards?has_content><a href="#hazards">Hazards</a></#if>
    <#if counterexamples?has_content><a href="#counterexamples">Counterexamples</a></#if>
    <a href="#checks">Checks</a>
    <a href="#mission">Mission</a>
    <a href="#assumptions">Assumptions</a>
    <a href="#run">This run</a>
  </nav>
</header>
<main>
<#include "overview.ftlh">
<#include "requirements.ftlh">
<#include "hazards.ftlh">
<#include "counterexamples.ftlh">
<#include "checks.ftlh">
<#include "basis.ftlh">
</main>
</body>
</html>
