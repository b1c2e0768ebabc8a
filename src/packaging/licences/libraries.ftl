<#-- A line for each library: its Maven name, its version and its licences, parted by tabs. -->
<#list dependencyMap as entry>
${entry.getKey().groupId}:${entry.getKey().artifactId}	${entry.getKey().version}	${entry.getValue()?join(" or ")}
</#list>
