/**
 * The derivatives of the rates by the covariances, kept in their parts so that a large array's are never formed. Shared
 * by the certificate and the audit, and not part of the public API.
 */
package igs.model.slope;
