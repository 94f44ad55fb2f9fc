<#include "settings.ftlh">

<section id="assumptions">
  <h2>Assumptions</h2>
<#list assumptions>
  <p class="lead">No protocol survives everything. The verdicts say nothing of a case in which one of these is false.</p>
  <table>
    <tbody>
    <#items as assumption>
      <tr><td><code>${assumption.name}</code></td><td class="prose">${assumption.text}</td></tr>
    </#items>
    </tbody>
  </table>
<#else>
  <p>None was named.</p>
</#list>
</section>

<section id="run">
  <h2>This run</h2>
  <dl>
    <dt>Machine</dt>
    <dd><ul class="pairs two"><#list run.machine as fact><li><span>${fact.name}</span> <b>${fact.text}</b></li></#list></ul></dd>
    <dt>Time taken</dt>
    <dd><ul class="pairs two"><li><span>in all</span> <b>${seconds(run.elapsed)}</b></li><#list run.timings as timing><li><span>${timing.check}</span> <b>${seconds(timing.elapsed)}</b></li></#list></ul></dd>
    <dt>Files</dt>
    <dd><ul class="pairs two"><#list ["evidence.json"] + files as file><li><a href="./${file?url_path}"><code>${file}</code></a></li></#list></ul></dd>
  </dl>
</section>
