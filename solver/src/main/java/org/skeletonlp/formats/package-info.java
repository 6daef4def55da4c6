/** Reads and writes MPS and LP files: start from {@link org.skeletonlp.formats.ModelFiles}. */
package org.skeletonlp.formats;
