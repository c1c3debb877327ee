package org.curvecast.report.page;

import org.curvecast.report.text.HeadlineTrust;

/**
 * Limits the size of one series' sections, and the work of making them.
 *
 * @param forecast the characters for the forecast's numbers
 * @param backtest the characters for the backtest's numbers
 * @param rangeTest the points of test curves on which the headline's ranges are tested
 * @param everyModel whether all models are asked what their covariates add, or only the best that takes any
 */
record PageBudget(int forecast, int backtest, int rangeTest, boolean everyModel) {
    /** For a series with a page to itself. */
    static final PageBudget WHOLE_PAGE = new PageBudget(300_000, 2_600_000, HeadlineTrust.THOROUGH, true);

    /** For one of the dozens in an overview. */
    static final PageBudget DETAIL = new PageBudget(30_000, 70_000, 700, false);
}
