/** Tests of the headless product, inside Equinox. */
package org.chartwright.tests;
