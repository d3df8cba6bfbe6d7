/** What the command line, the workbench and Spark need to run a study. Not API. */
@NonNullByDefault
package org.extremum.study.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
