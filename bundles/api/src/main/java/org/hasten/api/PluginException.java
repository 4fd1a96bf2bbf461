package org.hasten.api;

/** A plug-in threw, or gave no usable number. The message names it. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PluginException(PluginInfo plugin, String fault) {
    super("The " + plugin.describe() + " " + fault);
  }

  public PluginException(PluginInfo plugin, Throwable cause) {
    super("The " + plugin.describe() + " failed: " + cause, cause);
  }
}
