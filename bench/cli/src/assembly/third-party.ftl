pitchbench is under the Apache License 2.0 (see LICENSE). The folder lib/ also holds these libraries, unchanged.
Each stays under its own licence, and its source is published beside it under the same Maven coordinates.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>
