package org.hasten.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Installs, replaces and withdraws the bundles of the deploy folders, and says what it refuses.
 *
 * <p>A replacement is checked and resolved before the old bundle is touched, so a bad jar costs
 * nothing. The old bundle then stops before the new one starts, so the services of two versions are
 * never on offer together.
 */
final class Deployer {
  private static final long REFRESH_SECONDS = 30;

  /** Loading more classes than this before a withdrawal would delay it by a second or so. */
  private static final int MOST_CLASSES_KEPT = 2_000;

  private final BundleContext context;
  private final FrameworkWiring wiring;
  private final Consumer<String> messages;
  private final Map<Path, Bundle> deployed = new TreeMap<>();

  /** Jars that lack something, which any later jar may bring. */
  private final Set<Path> waiting = new TreeSet<>();

  private final Map<Path, String> lastWarning = new HashMap<>();
  private long installs;
  private boolean announcing;

  Deployer(BundleContext context, Consumer<String> messages) {
    this.context = context;
    this.wiring = context.getBundle().adapt(FrameworkWiring.class);
    this.messages = messages;
  }

  /** Success is not worth a line at start-up, but is while a user waits for it. */
  void announceFromNowOn() {
    announcing = true;
  }

  void apply(Set<Path> changed, Set<Path> deleted) {
    lastWarning.keySet().removeAll(changed);
    lastWarning.keySet().removeAll(deleted);
    Set<Path> arriving = new TreeSet<>(waiting);
    arriving.addAll(changed);
    arriving.removeAll(deleted);
    waiting.clear();

    Map<Path, Bundle> accepted = resolvable(install(arriving));
    Set<Path> leaving = new TreeSet<>(deleted);
    leaving.addAll(accepted.keySet());
    leaving.retainAll(deployed.keySet());
    withdraw(leaving.stream().map(deployed::remove).toList());
    deployed.putAll(accepted);

    // All are looked at: one whose library has come or gone has changed state as well.
    deployed.forEach(
        (jar, bundle) -> {
          if (start(jar, bundle) && accepted.containsKey(jar)) {
            BundleFaults.ofRunning(bundle, context).forEach(fault -> warn(jar, fault));
            announce(leaving.contains(jar) ? "replaced" : "deployed", jar);
          }
        });
    leaving.stream().filter(deleted::contains).forEach(jar -> announce("withdrew", jar));
  }

  /** Copies the jars into the framework, where later writes to the files cannot reach them. */
  private Map<Path, Bundle> install(Set<Path> jars) {
    Map<Path, Bundle> installed = new TreeMap<>();
    for (Path jar : jars) {
      try (InputStream content = Files.newInputStream(jar)) {
        BundleFaults.checkFile(jar);
        installs++;
        installed.put(jar, context.installBundle(jar.toUri() + "#" + installs, content));
      } catch (IOException e) {
        refuse(jar, "it is not a whole, readable jar (" + e.getMessage() + "). Copy it again.");
      } catch (BundleException e) {
        refuse(jar, BundleFaults.reason(e));
      }
    }
    return installed;
  }

  private Map<Path, Bundle> resolvable(Map<Path, Bundle> candidates) {
    Map<Path, Bundle> accepted = new TreeMap<>();
    List<Bundle> refused = new ArrayList<>();
    candidates.forEach(
        (jar, bundle) -> {
          if (wiring.resolveBundles(List.of(bundle)) || waitsOnlyForItsPredecessor(jar, bundle)) {
            accepted.put(jar, bundle);
          } else {
            refuse(jar, BundleFaults.whyUnresolved(bundle, wiring));
            waiting.add(jar);
            refused.add(bundle);
          }
        });
    withdraw(refused);
    return accepted;
  }

  /** A singleton cannot be resolved beside the version that it is to replace. */
  private boolean waitsOnlyForItsPredecessor(Path jar, Bundle bundle) {
    return deployed.containsKey(jar)
        && bundle.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME).contains("singleton")
        && BundleFaults.missingRequirements(bundle, wiring).isEmpty();
  }

  private boolean start(Path jar, Bundle bundle) {
    try {
      if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
        bundle.start();
      }
      return true;
    } catch (BundleException e) {
      boolean unresolved = bundle.getState() == Bundle.INSTALLED;
      String why = unresolved ? BundleFaults.whyUnresolved(bundle, wiring) : BundleFaults.reason(e);
      warn(jar, "is not running: " + why);
      return false;
    }
  }

  private void withdraw(List<Bundle> bundles) {
    if (bundles.isEmpty()) {
      return;
    }
    for (Bundle bundle : bundles) {
      try {
        if (bundle.getState() == Bundle.ACTIVE) {
          loadAllClasses(bundle);
        }
        bundle.uninstall();
      } catch (BundleException | IllegalStateException e) {
        messages.accept("warning: " + bundle.getSymbolicName() + " did not stop cleanly: " + e);
      }
    }
    CountDownLatch refreshed = new CountDownLatch(1);
    wiring.refreshBundles(bundles, event -> refreshed.countDown());
    try {
      refreshed.await(REFRESH_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A withdrawn bundle's jar is closed, yet an analysis under way still holds its providers and may
   * reach a class that it has not needed so far. Loading them all now lets it finish.
   */
  private static void loadAllClasses(Bundle bundle) {
    Collection<String> files =
        bundle
            .adapt(BundleWiring.class)
            .listResources(
                "/",
                "*.class",
                BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE);
    for (String file : files.stream().limit(MOST_CLASSES_KEPT).toList()) {
      try {
        bundle.loadClass(file.substring(0, file.lastIndexOf('.')).replace('/', '.'));
      } catch (ClassNotFoundException | LinkageError expected) {
        // A class that cannot be loaded now could not have been used later either.
      }
    }
  }

  private void refuse(Path jar, String why) {
    String kept = deployed.containsKey(jar) ? " The earlier version stays in use." : "";
    warn(jar, "was not deployed: " + why + kept);
  }

  private void warn(Path jar, String text) {
    if (!Objects.equals(lastWarning.put(jar, text), text)) {
      messages.accept("warning: " + jar + " " + text);
    }
  }

  private void announce(String verb, Path jar) {
    if (announcing) {
      messages.accept(verb + " " + jar);
    }
  }
}
