<#-- The notices of the libraries whose jars carry none, by the start of their coordinates. -->
<#assign holders = {
  "io.github.bonede:tree-sitter:": "Copyright (c) 2018 Max Brunsfeld (tree-sitter), and the authors of its Java binding",
  "io.github.bonede:tree-sitter-rust:": "Copyright (c) 2017 Maxim Sokolov",
  "io.github.bonede:tree-sitter-python:": "Copyright (c) 2016 Max Brunsfeld",
  "io.github.bonede:tree-sitter-go:": "Copyright (c) 2014 Max Brunsfeld",
  "io.github.bonede:tree-sitter-javascript:": "Copyright (c) 2014 Max Brunsfeld",
  "io.github.bonede:tree-sitter-t": "Copyright (c) 2017 Max Brunsfeld",
  "org.jline:": "Copyright (c) 2002-2023, the original author or authors"
}>
anc bundles these libraries. Where one offers the Apache License beside another, anc takes it under
the Apache License. The MIT and BSD licences stand below. The Apache License and the libraries' own
notices are in anc.jar: in META-INF/LICENSE, LICENSE.txt, LICENSE.md and NOTICE, and in about.html.
A bundled Java runtime has its licences in lib/anc/runtime/legal.

<#list dependencyMap as entry>
<#assign library = entry.getKey()>
<#assign id = library.groupId + ":" + library.artifactId + ":" + library.version>
${id}
  ${entry.getValue()?join(" or ")}
<#list holders as start, notice><#if id?starts_with(start)>
  ${notice}
</#if></#list>
</#list>

The MIT License

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.

The BSD 3-Clause License

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions
are met:
1. Redistributions of source code must retain the above copyright
   notice, this list of conditions and the following disclaimer.
2. Redistributions in binary form must reproduce the above copyright
   notice, this list of conditions and the following disclaimer in the
   documentation and/or other materials provided with the distribution.
3. Neither the name of the copyright holder nor the names of its contributors
   may be used to endorse or promote products derived from this software
   without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS ``AS IS'' AND
ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE
ARE DISCLAIMED.  IN NO EVENT SHALL THE COPYRIGHT HOLDERS OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS
OR SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION)
HOWEVER CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT
LIABILITY, OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY
OUT OF THE USE OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF
SUCH DAMAGE.
