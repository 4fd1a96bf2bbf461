package org.hasten.tests.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * Someone else's OSGi application, which has nothing of Hasten on its class path: it installs jars
 * in the framework that it finds there, with default settings, and prints a host bundle's report.
 */
public final class PlainHost {
  private static final long PATIENCE_MILLIS = 20_000;

  private PlainHost() {}

  /** Takes a folder for the framework's storage, and the jars. */
  public static void main(String[] arguments) throws BundleException, InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    // Felix's own pool of resolver threads would otherwise outlive it by a minute.
    Map<String, String> settings =
        Map.of(Constants.FRAMEWORK_STORAGE, arguments[0], "felix.resolver.parallelism", "1");
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class).findFirst().orElseThrow().newFramework(settings);
    framework.start();
    try {
      BundleContext context = framework.getBundleContext();
      List<Bundle> bundles = new ArrayList<>();
      for (int i = 1; i < arguments.length; i++) {
        bundles.add(context.installBundle(Path.of(arguments[i]).toUri().toString()));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }
      System.out.println(framework.getSymbolicName());
      System.out.println(context.getService(context.getServiceReference(Supplier.class)).get());
    } finally {
      framework.stop();
      framework.waitForStop(PATIENCE_MILLIS);
    }
    System.out.println("threads left " + threadsSince(before));
  }

  /** The names of the threads that have been started since, and that do not end by themselves. */
  public static List<String> threadsSince(Set<Thread> before) throws InterruptedException {
    List<String> names = new ArrayList<>();
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        thread.join(PATIENCE_MILLIS);
        if (thread.isAlive()) {
          names.add(thread.getName());
        }
      }
    }
    return names;
  }
}
