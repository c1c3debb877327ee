Third-party software in Curvecast
=================================

Curvecast is under the Apache License 2.0, whose text is in LICENSE. The libraries below keep their own licences. They
are in lib/, in lib/resolver/, inside the jars of plugins/ and repository/, and inside the jar of spark/. A jar that
comes with licence or notice files has them under META-INF. The folder licences has the texts that the jars lack, each under
the name of its library. The text of Apache-2.0 is in LICENSE.

Libraries, with the licences that their poms give
-------------------------------------------------

Where a library offers a choice, Curvecast takes Apache-2.0.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${(library.groupId + ":" + library.artifactId + ":" + library.version)?right_pad(71)} ${entry.getValue()?join(" or ")}
</#list>

The report's chart library
--------------------------

${"org.webjars.npm:echarts:5.3.1"?right_pad(71)} Apache-2.0

Apache ECharts holds parts of d3 and ZRender (BSD-3-Clause) and of tslib (0BSD). Its notice and licence files are in
the report's jar, and in every report.html. ZRender's is licences/zrender.txt.

Inside the data module, for calendars of holidays
-------------------------------------------------

com.fasterxml.jackson.core:jackson-annotations:2.19.1                   Apache-2.0
com.fasterxml.jackson.core:jackson-core:2.19.1                          Apache-2.0
com.fasterxml.jackson.core:jackson-databind:2.19.1                      Apache-2.0
com.fasterxml.jackson.dataformat:jackson-dataformat-xml:2.19.1          Apache-2.0
com.fasterxml.woodstox:woodstox-core:7.1.1                              Apache-2.0
de.focus-shift:jollyday-core:1.5.6                                      Apache-2.0
de.focus-shift:jollyday-jackson:1.5.6                                   Apache-2.0
org.codehaus.woodstox:stax2-api:4.2.2                                   BSD-2-Clause
org.slf4j:slf4j-api:2.0.17                                              MIT
org.slf4j:slf4j-nop:2.0.17                                              MIT
org.threeten:threeten-extra:1.8.0                                       BSD-3-Clause

Inside the libraries of the lstm plugin
---------------------------------------

The poms do not name these, and the jars do not carry their licence texts. The native files are those for Linux.

In the jar of          Software                 Licence                                  Texts in licences/
org.bytedeco:openblas  OpenBLAS, with LAPACK    BSD-3-Clause                             openblas.txt lapack.txt
org.bytedeco:openblas  libgfortran and libgcc   GPL-3.0-or-later WITH GCC-exception-3.1  gpl-3.0.txt gcc-exception-3.1.txt
org.bytedeco:openblas  libquadmath              LGPL-2.1-or-later                        lgpl-2.1.txt
org.nd4j:nd4j-native   libgomp                  GPL-3.0-or-later WITH GCC-exception-3.1  gpl-3.0.txt gcc-exception-3.1.txt
org.nd4j:protobuf      Protocol Buffers         BSD-3-Clause                             protobuf.txt
org.nd4j:jackson       Stax2 API                BSD-2-Clause                             stax2-api.txt

libgfortran, libgcc, libquadmath and libgomp are separate, unchanged shared libraries of GCC.
Their source is at https://gcc.gnu.org.
