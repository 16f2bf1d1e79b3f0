package org.chartwright.recommend.internal.answers;

/**
 * One way to answer a question.
 *
 * @param shape the id by which idioms declare that they can draw it
 * @param fit from 0 to 1, which the best way has
 * @param reason one sentence for that
 */
public record Answer(Framing framing, String shape, double fit, String reason) {
    static Answer of(Framing framing, AnswerShape shape, double fit, String reason) {
        return new Answer(framing, shape.id(), fit, reason);
    }

    /** As a lesser choice, or for a reason that says more. */
    Answer times(double factor, String why) {
        return new Answer(framing, shape, fit * factor, why.isEmpty() ? reason : why);
    }

    public boolean is(AnswerShape other) {
        return shape.equals(other.id());
    }
}
