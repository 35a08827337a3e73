package org.pitchbench;

/** An estimator, parameter or setting is unknown or cannot work. The message names the cause and the remedy. */
public final class SettingsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The message reads {@code cause. remedy.}, so neither part needs a full stop. */
    public SettingsException(String cause, String remedy) {
        super(cause + ". " + remedy + ".");
    }
}
