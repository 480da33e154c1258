Third-party software in Hinan
=============================

Hinan is under the Apache License 2.0, in ../LICENSE. It comes with the works below, which belong to their authors and
keep their own licences. The lists are made by the build, from its dependencies.

  this file    the Java libraries in ../lib
  npm.txt      the JavaScript in the dashboard, with each package's licence
  licenses/    the texts of the BSD, MIT, Eclipse and GNU licences. The EDL has the terms of bsd_3.txt

Each library is a jar of its own, as its authors published it. Any licence or notice that they put in it is still there.
Where a jar has none, its home page has the licence and the copyright notice.

Libraries under the EPL or the LGPL
-----------------------------------

Their source code is published at their home pages, and as the "sources" jar of the Maven coordinates below. You may
change any of them, and debug that change: put your jar in ../lib under the same name.

Where the authors offer a choice, as for H2, JGraphT, JTS, Logback and Sat4j, Hinan takes the Eclipse Public License. For
juniversalchardet it takes the LGPL. Version 3 of the LGPL adds to the GPL, which is why that text is in licenses/ too.

The EPSG dataset
----------------

proj4j-epsg holds data from the EPSG Geodetic Parameter Dataset, and so do cts, h2gis and geolatte-geom. The dataset is
owned by the International Association of Oil and Gas Producers (IOGP). It is not under an open-source licence. Using it
means accepting its terms, at https://epsg.org/terms-of-use.html. In short:

  - It comes as it is, with no warranty, and is used at your own risk.
  - It may not be distributed for profit. A product that is sold may include it, if the price is for what was added.
  - Whoever passes it on must acknowledge IOGP's ownership, and tell the recipient of the terms.
  - Data that is changed beyond what the terms allow may not be attributed to the dataset.

geolatte-geom's table of coordinate systems comes with PostGIS's notice, in its file spatial_ref_sys_license.

The ${dependencyMap?size} Java libraries
----------------------
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  Licence: ${entry.getValue()?join("; ")}
<#if (library.organization.name)??>
  By: ${library.organization.name}
</#if>
<#if library.url??>
  Home: ${library.url}
</#if>
</#list>
