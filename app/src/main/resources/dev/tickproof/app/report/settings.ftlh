<#assign origins = {"stated": "stated", "assumed": "assumed", "default": "default", "override": "set on the command line"}>
<section id="mission">
  <h2>Mission</h2>
  <p class="lead">The values that were checked. An assumed value has no source and should be confirmed; a default was left out of the mission file.</p>
  <table>
    <thead><tr><th>Key</th><th>Value</th><th>Origin</th></tr></thead>
    <tbody>
    <#list mission.settings as setting>
      <tr><td><code>${setting.key}</code></td><td><bdi>${setting.text}</bdi></td><td class="origin ${setting.origin}">${origins[setting.origin]}</td></tr>
    </#list>
    </tbody>
  </table>
</section>
