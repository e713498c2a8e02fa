/** Tables as people save them: CSV, TSV and XLSX, with loose headings, numbers and units. */
@NullMarked
package org.intcone.cli.table;

import org.jspecify.annotations.NullMarked;
