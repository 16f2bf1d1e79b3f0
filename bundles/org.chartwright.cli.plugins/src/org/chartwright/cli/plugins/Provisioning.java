package org.chartwright.cli.plugins;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.core.UIServices;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.operations.InstallOperation;
import org.eclipse.equinox.p2.operations.ProfileChangeOperation;
import org.eclipse.equinox.p2.operations.ProvisioningSession;
import org.eclipse.equinox.p2.operations.UninstallOperation;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Changes the running product's profile. p2 makes each change whole or not at all. */
final class Provisioning {
    private static final String GROUP = ".feature.group";

    private final IProvisioningAgent agent;
    private final IProvisioningAgentProvider provider;
    private final IProfile profile;
    private final IProgressMonitor monitor;

    Provisioning(IProgressMonitor monitor) {
        this.monitor = monitor;
        Bundle bundle = FrameworkUtil.getBundle(Provisioning.class);
        BundleContext context = bundle == null ? null : bundle.getBundleContext();
        ServiceReference<IProvisioningAgent> reference =
                context == null ? null : context.getServiceReference(IProvisioningAgent.class);
        IProfile self = null;
        if (context != null && reference != null) {
            self = context.getService(reference)
                    .getService(IProfileRegistry.class)
                    .getProfile(IProfileRegistry.SELF);
        }
        if (context == null || self == null) {
            throw new DataException("Plug-ins can be managed only in the built product, started by its script.");
        }
        agent = context.getService(reference);
        provider = context.getService(context.getServiceReference(IProvisioningAgentProvider.class));
        profile = self;
    }

    /** A feature's id, as its author wrote it. */
    static String id(IInstallableUnit unit) {
        return unit.getId().endsWith(GROUP)
                ? unit.getId().substring(0, unit.getId().length() - GROUP.length())
                : unit.getId();
    }

    static String name(IInstallableUnit unit) {
        return Objects.toString(unit.getProperty(IInstallableUnit.PROP_NAME, null), "");
    }

    List<IInstallableUnit> roots() {
        return profile.query(new UserVisibleRootQuery(), monitor).toSet().stream()
                .sorted()
                .toList();
    }

    boolean isBuiltIn(IInstallableUnit unit) {
        return isBuiltIn(profile, unit);
    }

    private static boolean isBuiltIn(IProfile in, IInstallableUnit unit) {
        return "true".equals(in.getInstallableUnitProperty(unit, "org.eclipse.equinox.p2.base"));
    }

    /** Installs one feature of a site, or all of them. Returns those that were new. */
    List<IInstallableUnit> install(URI site, Optional<String> id, Consent consent) {
        IMetadataRepositoryManager metadata = agent.getService(IMetadataRepositoryManager.class);
        IArtifactRepositoryManager artifacts = agent.getService(IArtifactRepositoryManager.class);
        boolean keep = metadata.contains(site);
        monitor.subTask("Reading " + site);
        try {
            // A site that is known already may have been published again since.
            IMetadataRepository repository =
                    keep ? metadata.refreshRepository(site, monitor) : metadata.loadRepository(site, monitor);
            if (artifacts.contains(site)) {
                artifacts.refreshRepository(site, monitor);
            } else {
                artifacts.loadRepository(site, monitor);
            }
            List<IInstallableUnit> offered =
                    repository
                            .query(QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery()), monitor)
                            .toSet()
                            .stream()
                            .sorted()
                            .toList();
            if (offered.isEmpty()) {
                throw new DataException(site + " offers no feature to install.");
            }
            List<IInstallableUnit> wanted =
                    id.map(name -> List.of(find(name, offered, "feature on this site"))).orElse(offered).stream()
                            .filter(unit -> profile.query(QueryUtil.createIUQuery(unit), monitor)
                                    .isEmpty())
                            .toList();
            if (!wanted.isEmpty()) {
                agent.registerService(UIServices.SERVICE_NAME, consent);
                perform(
                        new InstallOperation(new ProvisioningSession(agent), wanted),
                        new URI[] {site},
                        consent::wasRefused);
            }
            keep = true;
            return wanted;
        } catch (ProvisionException e) {
            throw new DataException(
                    "Cannot read the update site " + site + ": " + reason(e.getStatus()) + " Check the address.", e);
        } finally {
            if (!keep) {
                metadata.removeRepository(site);
                artifacts.removeRepository(site);
            }
        }
    }

    /**
     * Installs again, one by one, the plug-ins that an earlier build left in a folder.
     *
     * @param misfits takes each that cannot be installed, with the reason
     */
    List<IInstallableUnit> restore(Path folder, Consent consent, BiConsumer<IInstallableUnit, String> misfits) {
        IArtifactRepositoryManager artifacts = agent.getService(IArtifactRepositoryManager.class);
        URI pool = folder.toFile().toURI();
        try {
            IProfile earlier = earlierProfile(folder);
            IArtifactRepository files = artifacts.loadRepository(pool, monitor);
            // The earlier build's own units stay behind: only those whose files the user installed come along.
            List<IInstallableUnit> units = earlier.query(QueryUtil.ALL_UNITS, monitor).toSet().stream()
                    .filter(unit -> unit.getArtifacts().isEmpty()
                            ? profile.available(QueryUtil.createIUQuery(unit.getId()), monitor)
                                    .isEmpty()
                            : unit.getArtifacts().stream().allMatch(files::contains))
                    .toList();
            agent.registerService(UIServices.SERVICE_NAME, consent);
            List<IInstallableUnit> restored = new ArrayList<>();
            List<IInstallableUnit> roots = earlier.query(new UserVisibleRootQuery(), monitor).toSet().stream()
                    .filter(unit -> !isBuiltIn(earlier, unit))
                    .sorted()
                    .toList();
            for (IInstallableUnit root : roots) {
                InstallOperation operation = new InstallOperation(new ProvisioningSession(agent), List.of(root));
                operation.getProvisioningContext().setExtraInstallableUnits(units);
                IStatus status = attempt(operation, new URI[0], new URI[] {pool});
                if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
                    misfits.accept(root, reason(status));
                } else {
                    restored.add(root);
                }
            }
            return restored;
        } catch (ProvisionException e) {
            throw new DataException(folder + " holds no plug-ins of an earlier build.", e);
        } finally {
            artifacts.removeRepository(pool);
        }
    }

    private IProfile earlierProfile(Path folder) throws ProvisionException {
        IProvisioningAgent other =
                provider.createAgent(folder.resolve("p2").toFile().toURI());
        try {
            return Optional.ofNullable(other.getService(IProfileRegistry.class).getProfile(profile.getProfileId()))
                    .orElseThrow(() -> new ProvisionException("It has no profile"));
        } finally {
            other.stop();
        }
    }

    IInstallableUnit uninstall(String id) {
        IInstallableUnit unit = find(id, roots(), "installed plug-in");
        if (isBuiltIn(unit)) {
            throw new UsageException(id + " is a part of Chartwright, and cannot be uninstalled.");
        }
        perform(new UninstallOperation(new ProvisioningSession(agent), List.of(unit)), new URI[0], () -> false);
        return unit;
    }

    private static IInstallableUnit find(String name, List<IInstallableUnit> units, String what) {
        return units.stream()
                .filter(unit ->
                        unit.getId().equals(name) || id(unit).equals(name) || id(unit).equals(name + ".feature"))
                .findFirst()
                .orElseThrow(() -> UsageException.unknown(
                        what, name, units.stream().map(Provisioning::id).toList()));
    }

    /** Contacts only the given sites. */
    private IStatus attempt(ProfileChangeOperation operation, URI[] metadata, URI[] artifacts) {
        operation.getProvisioningContext().setMetadataRepositories(metadata);
        operation.getProvisioningContext().setArtifactRepositories(artifacts);
        IStatus status = operation.resolveModal(monitor);
        return !status.matches(IStatus.ERROR | IStatus.CANCEL) && operation.getProvisioningJob(monitor) != null
                ? operation.getProvisioningJob(monitor).runModal(monitor)
                : status;
    }

    private void perform(ProfileChangeOperation operation, URI[] sites, BooleanSupplier refused) {
        IStatus status = attempt(operation, sites, sites);
        if (refused.getAsBoolean()) {
            throw new DataException(
                    "Nothing was installed: the code is unsigned or its signer is unknown. If you trust it, add --yes.");
        }
        if (status.matches(IStatus.ERROR | IStatus.CANCEL)) {
            throw new DataException("Nothing was changed. " + reason(status));
        }
    }

    /** The innermost messages, which are the ones that name a cause. */
    private static String reason(IStatus status) {
        List<IStatus> failed = Arrays.stream(status.getChildren())
                .filter(child -> child.matches(IStatus.ERROR))
                .toList();
        String text = failed.isEmpty()
                ? status.getMessage()
                : failed.stream()
                        .map(Provisioning::reason)
                        .filter(part -> !part.startsWith("session context"))
                        .distinct()
                        .limit(3)
                        .collect(Collectors.joining(" "));
        return text.strip().replaceAll("\\s+", " ").replaceFirst("\\.?$", ".");
    }
}
